// Brings the attributes of one element up to date, with the style and the value that some of them stand for.
import { changedAttributes, unescaped } from './markup.js';
import { noteMove } from './motion.js';

/** @type {EventTarget | null} */
let composing = null;
addEventListener('compositionstart', event => (composing = event.target), true);
addEventListener('compositionend', () => (composing = null), true);

/**
 * @param {Drawn} element
 * @param {string} old its opening tag as last drawn, or '' if it is new
 * @param {string} next its opening tag now
 */
export function patchAttributes(element, old, next) {
  if (old === next) return;
  const changes = changedAttributes(old, next);
  if (changes.has('data-at')) noteMove(element, element.getAttribute('data-at'));
  changes.forEach((value, name) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, unescaped(value))));
  // The security policy bars style attributes, but not this way of setting them.
  if (changes.has('data-style')) element.style.cssText = element.dataset.style ?? '';
  // A slider clamps its value, so a new range calls for the value again.
  if (changes.has('data-value') || changes.has('max')) fill(/** @type {HTMLInputElement} */ (element));
}

/**
 * Gives a field the value that Go holds for it, unless that would break off an IME composition.
 * @param {HTMLInputElement} field
 */
function fill(field) {
  if (field.dataset.value === undefined || field === composing) return;
  const value = new URLSearchParams(`value=${field.dataset.value}`).get('value') ?? '';
  if (field.value !== value) field.value = value;
}
