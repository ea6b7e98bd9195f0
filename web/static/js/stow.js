// Carries a bundle of long values: compressed into the link or, failing that, kept in this browser.
import { keep, recall } from './shelf.js';
import { typingDelay } from './typing.js';

const mostPacked = 2 ** 20, mostAwaited = 2 ** 16; // as in app/internal/address/long.go
const longestLink = 60_000; // characters; Safari takes about 80,000

/**
 * A browser compresses each piece in one go, and a megabyte at once would pause the page.
 * @param {Blob} bundle
 */
function inPieces(bundle) {
  const pieceBytes = 2 ** 16;
  let at = 0;
  return new ReadableStream({
    async pull(stream) {
      stream.enqueue(new Uint8Array(await bundle.slice(at, at + pieceBytes).arrayBuffer()));
      at += pieceBytes;
      if (at >= bundle.size) stream.close();
    },
  });
}

/** @param {Blob} bundle */
async function pack(bundle) {
  const packing = inPieces(bundle).pipeThrough(new CompressionStream('deflate'));
  const packed = new Uint8Array(await new Response(packing).arrayBuffer());
  if (packed.length > (longestLink * 3) / 4) return '';
  return btoa(String.fromCharCode(...packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @param {Send} send */
function cannotPack(send) {
  send('say', 'The browser could not compress this input, so it does not fit in a link.');
  return '';
}

const delay = typingDelay();
let newest = '';

/**
 * @param {Send} send
 * @param {string} serial
 * @param {string} name what to keep the bundle under, if it is to be kept
 * @param {string} typed not empty if more keys are likely to follow
 * @param {Uint8Array<ArrayBuffer>[]} parts
 */
export async function stow(send, serial, name, typed, ...parts) {
  newest = serial;
  if (typed) await new Promise(paused => setTimeout(paused, delay()));
  if (serial !== newest) return;
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const save = () => name && keep(name, parts).catch(() => send('say', 'This browser does not allow saving, so a reload may lose this long input.'));
  // A large bundle is kept at once, against a quick reload, and packed only after the page has painted.
  const large = size > mostAwaited;
  if (large) await Promise.all([save(), new Promise(painted => setTimeout(painted, 100))]);
  const packed = size > mostPacked ? '' : await pack(new Blob(parts)).catch(() => cannotPack(send));
  if (!packed && !large) await save();
  send('stowed', serial, packed);
}

/**
 * Inflates no further than a limit, for a short link can stand for gigabytes.
 * @param {string} packed
 * @param {number} limit
 */
async function unpack(packed, limit) {
  const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), character => character.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts = [];
  for (let size = 0, next; !(next = await reader.read()).done; parts.push(next.value)) {
    if ((size += next.value.length) > limit) throw new RangeError('too large');
  }
  return parts;
}

let latest = 0;

/**
 * @param {Send} send
 * @param {string} packed
 * @param {string} name
 * @param {string} limit
 */
export async function unstow(send, packed, name, limit) {
  const turn = ++latest;
  try {
    const parts = packed ? await unpack(packed, Number(limit)) : await recall(name);
    const bundle = new Uint8Array(await new Blob(parts).arrayBuffer());
    if (turn === latest) send('unstowed', '', bundle);
  } catch (error) {
    if (turn !== latest) return;
    send('unstowed', error instanceof RangeError ? 'large' : 'damaged');
    if (!packed) send('say', 'This browser does not allow reading the input that it may have kept.');
  }
}
