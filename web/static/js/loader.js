// Fetches and runs the WebAssembly, and says so when that goes wrong.
// If this script is itself missing, Guard in web/internal/policy shows the same banner.
import { keepForOffline } from './offline.js';

const failures = {
  unsupported: 'Huffman Tutor cannot run, because this browser has no WebAssembly or has it turned off. Below is a still picture.',
  unloaded: 'Huffman Tutor could not be loaded. Check your connection, then reload.',
  crashed: 'Huffman Tutor has stopped because of a fault in the page. Your input is still in its field.',
};

/**
 * @param {keyof typeof failures} kind
 * @param {unknown} [cause]
 */
export function fail(kind, cause) {
  if (document.documentElement.dataset.state === 'failed') return;
  document.documentElement.dataset.state = 'failed';
  const banner = /** @type {HTMLElement} */ (document.getElementById('failure'));
  banner.hidden = false;
  banner.children[0].textContent = failures[kind] + (cause instanceof Error ? ` (${cause.message})` : '');
  /** @type {HTMLElement} */ (banner.children[1]).onclick = () => location.reload();
}

/**
 * Downloads the program, moving the progress bar as it comes.
 * @param {HTMLProgressElement} bar
 * @returns {Promise<Response>}
 */
async function download(bar) {
  const response = await fetch(bar.dataset.wasm ?? '');
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, stream) {
      bar.value += chunk.length;
      stream.enqueue(chunk);
    },
  });
  // Not every static host knows this type, and compiling while downloading needs it.
  return new Response(response.body.pipeThrough(counter), { headers: { 'Content-Type': 'application/wasm' } });
}

export async function runGo() {
  if (typeof WebAssembly !== 'object') return fail('unsupported');
  let go, instance;
  try {
    go = new Go();
    const bar = /** @type {HTMLProgressElement} */ (document.querySelector('#loading progress'));
    const program = await download(bar), copy = program.clone();
    ({ instance } = await WebAssembly.instantiateStreaming(program, go.importObject));
    keepForOffline(bar.dataset.wasm ?? '', copy);
  } catch (error) {
    return fail('unloaded', error);
  }
  // The program never ends by itself.
  await go.run(instance).then(() => fail('crashed'), error => fail('crashed', error));
}
