// What Go asks the browser to do.
import { copy, copyEmbed, copyLink } from './clipboard.js';
import { printSheet, save, savePicture, setSheet } from './export.js';
import { fullscreen } from './fullscreen.js';
import { sample, specimen } from './samples.js';
import { store } from './storage.js';
import { stow, unstow } from './stow.js';

let timer = 0;

/** @type {Record<string, (send: Send, ...args: any[]) => void | Promise<void>>} */
const effects = {
  store,
  sample,
  specimen,
  picture: savePicture,
  download: save,
  saveLinks: (send, name, content, mark) => save(send, name, content.split(mark).join(location.href.split('#')[0])),
  sheet: (_, markup) => setSheet(markup),
  print: printSheet,
  stow,
  unstow,
  copy,
  copyLink,
  copyEmbed,
  fullscreen,

  /** Closes the dialog that holds an element, or else opens it there. */
  dialog(_, id) {
    const element = document.getElementById(id), dialog = element?.closest('dialog');
    if (dialog?.open) return dialog.close();
    dialog?.showModal();
    if (element !== dialog) element?.focus();
  },

  paint(send) {
    const painted = () => {
      clearTimeout(hidden);
      send('painted');
    };
    const hidden = setTimeout(painted, 200); // a tab that is out of sight has no frames
    requestAnimationFrame(() => setTimeout(painted));
  },

  wake(send, milliseconds) {
    const asked = performance.now();
    clearTimeout(timer);
    timer = setTimeout(() => send('tick', (performance.now() - asked).toFixed()), Number(milliseconds));
  },

  focus(_, id) {
    document.getElementById(id)?.focus({ preventScroll: true });
  },

  reveal(_, menu) {
    document.getElementById(menu)?.setAttribute('open', '');
    /** @type {HTMLElement | null} */ (document.querySelector(`#${menu} .panel button`))?.focus();
  },

  fill(_, text) {
    /** @type {HTMLTextAreaElement} */ (document.getElementById('input')).value = text;
  },
};

/**
 * @param {string} name
 * @param {Value[]} args
 * @param {Send} send
 */
export function perform(name, args, send) {
  effects[name](send, ...args);
}
