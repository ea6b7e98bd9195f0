// The keyboard. A key goes to the player unless the focused control has its own use for it.
import { closeMenus, closest } from './events.js';

/** @typedef {Record<string, (send: Send) => void>} Keys */

/** @type {Keys} */
const playing = {
  ' ': send => send('play'),
  ArrowRight: send => send('next'),
  ArrowLeft: send => send('back'),
  Home: send => send('start'),
  End: send => send('end'),
};

/** @type {Keys} the keys of a clicker, and the way out */
const presenting = {
  PageDown: send => send('turn', 'on'),
  PageUp: send => send('turn', 'back'),
  Escape: send => send('present', 'off'),
};

const typing = 'textarea, select, input:not([type=range][data-on=scrub])';
const pressable = 'button, summary, a[href], [role=button]';

/** Whether the focus got where it is by a click. Space then plays, and does not press that button again. */
let clicked = false;

/** @param {Send} send */
export function listenToKeys(send) {
  addEventListener('pointerdown', () => (clicked = true));
  addEventListener('click', event => (clicked &&= event.detail > 0));
  let swallowed = false;
  addEventListener('keydown', event => {
    if (event.key === 'Tab') clicked = false;
    if (closest(event.target, 'dialog') && event.key !== '?') return void (swallowed = false);
    if (document.documentElement.dataset.mode?.includes('bare') && Object.hasOwn(presenting, event.key)) {
      event.preventDefault();
      return presenting[event.key](send);
    }
    if (event.key === 'Escape') leaveMenu(event.target);
    const composing = event.isComposing || event.keyCode === 229; // Safari has only the latter on an IME's last Enter
    const entered = event.key === 'Enter' && !composing && !event.shiftKey && closest(event.target, '[data-enter]');
    if (entered) {
      event.preventDefault();
      return send(entered.dataset.enter ?? '');
    }
    swallowed = !event.ctrlKey && !event.metaKey && !event.altKey && !closest(event.target, typing) && handle(event, send);
    if (swallowed) event.preventDefault();
  });
  addEventListener('fullscreenchange', () => document.fullscreenElement || send('present', 'off'));
  // Firefox presses a button when Space comes up.
  addEventListener('keyup', event => swallowed && event.preventDefault());
}

/** @param {EventTarget | null} target */
function leaveMenu(target) {
  closest(target, 'details.menu')?.querySelector('summary')?.focus();
  closeMenus(null);
}

/**
 * @param {KeyboardEvent} event
 * @param {Send} send
 * @returns {boolean} whether the key was used
 */
function handle({ key, target }, send) {
  const control = closest(target, pressable);
  if (control && (key === 'Enter' || (key === ' ' && !clicked))) {
    if (control.matches('button, summary, a[href]')) return false; // the browser presses these itself
    control.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    return true;
  }
  if (!clicked && closest(target, '[data-roving]') && rove(key, /** @type {Element} */ (target))) return true;
  if (key === '?') send('dialog', 'keys');
  if (!Object.hasOwn(playing, key)) return key === '?';
  playing[key](send);
  return true;
}

/**
 * Moves the focus along a row that has one Tab stop.
 * @param {string} key
 * @param {Element} from
 */
function rove(key, from) {
  const to = { ArrowLeft: from.previousElementSibling, ArrowRight: from.nextElementSibling }[key];
  /** @type {Drawn | null | undefined} */ (to)?.focus();
  return Boolean(to);
}
