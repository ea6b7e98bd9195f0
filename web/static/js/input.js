// The ways input arrives: typing, pasting, the file picker and a drop.
import { outdateAddress } from './address.js';

const field = /** @type {HTMLTextAreaElement} */ (document.getElementById('input'));
const picker = /** @type {HTMLInputElement} */ (document.getElementById('file'));
const mostBytes = Number(picker.dataset.limit);

/** The field may show only the start of a long text. Selecting all of that stands for selecting the whole. */
const selection = () => (field.selectionStart === 0 && field.selectionEnd === field.value.length ? 'all' : '');

/**
 * Passes on what was typed or chosen while the program was loading, and all that follows.
 * @param {Send} send
 */
export function listenToInput(send) {
  let selected = '';
  let pastedCR = false;
  field.addEventListener('beforeinput', () => (selected = selection()));
  field.addEventListener('input', event => {
    // An edit by a script comes without a beforeinput, and sets the whole value.
    send('edit', event.isTrusted ? selected : 'all', field.value);
    if (pastedCR && /** @type {InputEvent} */ (event).inputType === 'insertFromPaste') send('pasted-cr');
  });
  field.addEventListener('paste', event => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    pastedCR = pasted.includes('\r');
    if (pasted.length <= Number(field.dataset.longest)) return;
    event.preventDefault();
    sendLongPaste(pasted, send);
  });
  const pick = () => {
    openFile(picker.files?.[0], send);
    picker.value = ''; // so that the same file can be picked again
  };
  picker.addEventListener('change', pick);
  // A stage that hides the picker has a button of its own for it.
  addEventListener('click', event => {
    if (event.target instanceof Element && event.target.closest('[data-picks]')) picker.click();
  });
  listenToDrops(send);
  if (field.value !== field.defaultValue) {
    outdateAddress();
    send('edit', 'all', field.value);
  }
  pick();
}

/**
 * A browser takes a second to lay out a megabyte in a field, so a long paste goes straight to Go.
 * @param {string} pasted
 * @param {Send} send
 */
function sendLongPaste(pasted, send) {
  if (pasted.length > mostBytes) return send('oversize', String(pasted.length));
  const { value, selectionStart, selectionEnd } = field;
  // Line ends become LF, as they would in the field.
  send('paste', selection(), value.slice(0, selectionStart) + pasted.replace(/\r\n?/g, '\n') + value.slice(selectionEnd));
  if (pasted.includes('\r')) send('pasted-cr');
}

/** @type {File | undefined} */
let latest;

/**
 * @param {File | undefined} file
 * @param {Send} send
 */
async function openFile(file, send) {
  if (!file) return;
  if (file.size > mostBytes) return send('oversize', String(file.size));
  latest = file;
  send('choose', file.name);
  const data = await file.arrayBuffer().catch(() => null);
  if (file !== latest) return;
  if (data) send('file', file.name, new Uint8Array(data));
  else send('unreadable', file.name);
}

/** @param {Send} send */
function listenToDrops(send) {
  const marks = document.documentElement.classList;
  addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    marks.add('dropping');
  });
  addEventListener('dragleave', event => event.relatedTarget || marks.remove('dropping'));
  addEventListener('drop', event => {
    const file = event.dataTransfer?.files[0];
    marks.remove('dropping');
    if (file) event.preventDefault();
    openFile(file, send);
  });
}
