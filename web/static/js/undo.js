// Ctrl+Z brings back replaced input, wherever the browser's own undo has no typing to take back.
import { closest } from './events.js';

/** @param {Send} send */
export function listenToUndo(send) {
  let undone = false; // the last change to the field was ours, so a redo is ours too
  addEventListener('input', () => (undone = false));
  addEventListener('keydown', event => {
    const name = commandOf(event);
    const field = closest(event.target, 'textarea, input[type=text], input[type=search]');
    const undo = document.getElementById('undo');
    if (!name || (field && field.id !== 'input')) return;
    if (name === 'undo' && undo && (!field || undo.hasAttribute('data-untouched'))) {
      event.preventDefault();
      undone = true;
      send('undo');
    } else if (name === 'redo' && undone) {
      event.preventDefault();
      send('redo');
    }
  });
}

/** @param {KeyboardEvent} event */
function commandOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }) {
  if (!(ctrlKey || metaKey) || altKey) return '';
  // On a keyboard of another script, the key's place stands for its letter.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : '';
}
