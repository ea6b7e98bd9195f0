// Keeps the address bar current. Only a move to another place adds an entry to the history.
import { typingDelay } from './typing.js';

// Safari allows 100 changes in 10 seconds. So a burst goes through at once, and then one every 250 ms.
const burst = 30, refillTime = 250;
let allowance = burst, refilledAt = 0, timer = 0;

const delay = typingDelay();

/** @type {string | undefined} the fragment that Go last gave */
let current;
let currentPlace = '';

/**
 * @param {string} fragment
 * @param {string} place
 * @param {boolean} typing whether the change came from a key in the text
 */
export function setAddress(fragment, place, typing) {
  if (current !== undefined && place !== currentPlace && window === top) {
    if (timer) history.replaceState(null, '', `#${current}`);
    history.pushState(null, '', `#${(current = fragment)}`);
  }
  currentPlace = place;
  // The address that the visitor came by stays until something changes.
  const changed = current !== undefined && fragment !== current;
  current = fragment;
  if (!changed) return;
  clearTimeout(timer);
  if (typing) timer = setTimeout(write, delay());
  else write();
}

function write() {
  const now = performance.now();
  allowance = Math.min(allowance + (now - refilledAt) / refillTime, burst);
  refilledAt = now;
  timer = allowance < 1 ? setTimeout(write, refillTime) : 0;
  if (timer) return;
  allowance--;
  history.replaceState(null, '', `#${current}`);
}

/** @param {Send} send */
export function followAddress(send) {
  addEventListener('hashchange', event => {
    clearTimeout(timer);
    timer = 0;
    const { hash } = new URL(event.newURL);
    // A beat of the player may have rewritten the address since it was changed.
    if (location.hash !== hash) history.replaceState(null, '', event.newURL);
    current = undefined;
    send('open', '', hash);
  });
}
