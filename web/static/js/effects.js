// What Go asks the browser to do.
import { save, savePicture, setSheet } from './export.js';
import { sample, specimen } from './samples.js';
import { store } from './storage.js';
import { stow, unstow } from './stow.js';

let timer = 0;

/** @type {Record<string, (send: Send, ...args: any[]) => void>} */
const effects = {
  store,
  sample,
  specimen,
  picture: savePicture,
  download: (_, name, text) => save(name, text),
  sheet: (_, markup) => setSheet(markup),

  print(_, markup) {
    setSheet(markup);
    setTimeout(() => window.print()); // once this action is over, for the dialog blocks the page
  },
  stow,
  unstow,

  copyLink(send, fragment) {
    effects.copy(send, `${location.href.split('#')[0]}#${fragment}`);
  },

  fullscreen(_, state) {
    // Where the browser refuses, as on an iPhone, the page still fills the window.
    if (state !== 'off') document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    /** @type {HTMLElement | null} */ (document.querySelector(state === 'off' ? '#present' : '#player .primary'))?.focus();
  },

  /** Closes the dialog that holds an element, or else opens it there. */
  dialog(_, id) {
    const element = document.getElementById(id), dialog = element?.closest('dialog');
    if (dialog?.open) return dialog.close();
    dialog?.showModal();
    if (element !== dialog) element?.focus();
  },

  wake(send, milliseconds) {
    const asked = performance.now();
    clearTimeout(timer);
    timer = setTimeout(() => send('tick', (performance.now() - asked).toFixed()), Number(milliseconds));
  },

  reveal(_, menu) {
    document.getElementById(menu)?.setAttribute('open', '');
    /** @type {HTMLElement | null} */ (document.querySelector(`#${menu} .panel button`))?.focus();
  },

  fill(_, text) {
    /** @type {HTMLTextAreaElement} */ (document.getElementById('input')).value = text;
  },

  async copy(send, text) {
    const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
    send('say', copied || copyBySelection(text) ? 'Copied.' : 'The browser did not allow copying.');
  },
};

/**
 * The clipboard API is missing on plain HTTP, as on a classroom's own server.
 * @param {string} text
 */
function copyBySelection(text) {
  /** @param {ClipboardEvent} event */
  const supply = event => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

/**
 * @param {string} name
 * @param {Value[]} args
 * @param {Send} send
 */
export function perform(name, args, send) {
  effects[name](send, ...args);
}
