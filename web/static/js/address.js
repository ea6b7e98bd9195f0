// Keeps the address bar current. Only a move to another place adds an entry to the history.
import { typingDelay } from './typing.js';

const framed = window !== top;

// Safari throws after 100 calls to the history in 30 seconds, counted over all the frames of a page.
// So a burst of calls goes through at once, and then one a second: about 60 in any 30 seconds.
const burst = framed ? 2 : 30;
const refillTime = 1000; // milliseconds
const restAfterRefusal = 5; // refills

let allowance = burst; // the calls that may be made now
let refilledAt = 0;
let timer = 0; // set while the address is behind
let refused = false;

const delay = typingDelay();

/** @type {string | undefined} the fragment that Go last gave */
let current;
let currentPlace = '';
let due = ''; // the fragment that the address should show
let entryOwed = false;
/** @type {string | undefined} the last fragment of the place just left, if its entry is behind */
let parting;

/**
 * @param {Send} send
 * @param {string} fragment
 * @param {string} place
 * @param {string} cause the name of the action that led here
 */
export function setAddress(send, fragment, place, cause) {
  const previous = current;
  const moved = place !== currentPlace;
  current = fragment;
  currentPlace = place;
  // The address that the visitor came by stays until something changes.
  if (previous === undefined || (fragment === previous && !moved)) return;
  // Any number of frames may play at once, but only one has the focus.
  if (framed && !document.hasFocus()) return;
  if (moved && !framed && !entryOwed) {
    entryOwed = true;
    parting = timer ? due : undefined;
  }
  due = fragment;
  if (cause === 'tick') {
    // Play leaves the burst for what the visitor does.
    if (!timer) writeAfter(send, refillTime);
  } else if (cause === 'edit') {
    writeAfter(send, delay());
  } else {
    write(send);
  }
}

/**
 * @param {Send} send
 * @param {number} milliseconds
 */
function writeAfter(send, milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(write, milliseconds, send);
}

function refill() {
  const now = performance.now();
  allowance = Math.min(allowance + (now - refilledAt) / refillTime, burst);
  refilledAt = now;
}

/**
 * Brings the address up to date, as soon as the allowance and the browser permit.
 * @param {Send} send
 */
function write(send) {
  clearTimeout(timer);
  timer = 0;
  refill();
  if (allowance < 1) return writeAfter(send, Math.ceil((1 - allowance) * refillTime));
  try {
    callHistory();
    refused = false;
  } catch {
    allowance = 1 - restAfterRefusal;
    writeAfter(send, restAfterRefusal * refillTime);
    if (refused) return;
    refused = true;
    send('say', 'The browser did not allow updating the address, so a reload may lose your latest changes.');
  }
}

function callHistory() {
  if (parting !== undefined) {
    allowance--;
    history.replaceState(null, '', `#${parting}`);
    parting = undefined;
  }
  allowance--;
  if (entryOwed) history.pushState(null, '', `#${due}`);
  else history.replaceState(null, '', `#${due}`);
  entryOwed = false;
}

/** @param {Send} send */
export function followAddress(send) {
  addEventListener('hashchange', event => {
    const { hash } = new URL(event.newURL);
    clearTimeout(timer);
    timer = 0;
    entryOwed = false;
    parting = undefined;
    current = undefined;
    // A beat of the player may have rewritten the address since it was changed.
    if (location.hash !== hash) {
      due = hash.slice(1);
      write(send);
    }
    send('open', '', hash);
  });
}
