// Keeps the address bar current. Only a move to another place adds an entry to the history.
import { typingDelay } from './typing.js';
import { setAside, storeAside, takeAside } from './unwritten.js';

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
let writtenAt = -Infinity;
let linked = true; // false while Go has no fragment for what is on show
let outdated = false; // true if the address that the visitor came by is not that of the page's first result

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
 * @param {string | undefined} fragment
 * @param {string} place
 * @param {string} cause the name of the action that led here
 */
export function setAddress(send, fragment, place, cause) {
  linked = fragment !== undefined;
  if (fragment === undefined) return;
  const previous = outdated ? '' : current;
  const moved = place !== currentPlace && !outdated;
  outdated = false;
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
    history.replaceState('written', '', `#${parting}`);
    parting = undefined;
  }
  allowance--;
  if (entryOwed) history.pushState('written', '', `#${due}`);
  else history.replaceState('written', '', `#${due}`);
  entryOwed = false;
  writtenAt = performance.now();
}

/**
 * Returns the fragment to show for the entry that the visitor has come to.
 * @param {string} hash
 * @param {boolean} reloaded
 */
function arriveAt(hash, reloaded) {
  const aside = framed ? undefined : takeAside(reloaded);
  outdated = aside !== undefined;
  return aside ?? hash;
}

/** Has the first result written to the address, because the visitor acted while the program was loading. */
export function outdateAddress() {
  outdated = true;
}

/** Returns the fragment that the page starts on. */
export function firstFragment() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  return arriveAt(location.hash, load?.type === 'reload');
}

/**
 * @param {Send} send
 * @param {() => string} latest asks Go for its state as it is now
 */
export function followAddress(send, latest) {
  const behind = () => timer !== 0 || !linked;
  addEventListener('pagehide', () => {
    if (framed) return;
    // A reload takes the address as it was when the reload began, which may be before the last write.
    const inDoubt = behind() || performance.now() - writtenAt < 2 * refillTime;
    storeAside(inDoubt ? latest() : '');
  });
  addEventListener('hashchange', event => {
    const { hash } = new URL(event.newURL);
    const fragment = arriveAt(hash, false);
    if (behind()) setAside(new URL(event.oldURL).hash, latest());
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
    send('open', '', fragment);
  });
}
