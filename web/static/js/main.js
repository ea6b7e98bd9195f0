// Starts the Go program and carries messages between it and the page.
import { firstFragment, followAddress, outdateAddress, setAddress } from './address.js';
import { announcePause } from './announce.js';
import { listenToCameras } from './camera.js';
import { perform } from './effects.js';
import { closest, listen } from './events.js';
import { holdFocus } from './focus.js';
import { listenToPrint } from './export.js';
import { whenIdle } from './idle.js';
import { listenToInput } from './input.js';
import { listenToKeys } from './keys.js';
import { fail, runGo } from './loader.js';
import { measureAll, watchSizes } from './measure.js';
import { startMotion } from './motion.js';
import { patchRegions } from './patch.js';
import { rehearse } from './rehearse.js';
import { followRows } from './scroll.js';
import { listenToSound } from './sound.js';
import { listenToSpot } from './spot.js';
import { followStorage } from './storage.js';
import { listenToTreeKeys } from './treekeys.js';
import { listenToUndo } from './undo.js';

const root = document.documentElement;

/** @type {Receive} */
let receive;

/**
 * A patch can itself fire events, as when it removes the focused element. They wait their turn here.
 * @type {[string, string, Value][]}
 */
const waiting = [];
let rounds = 0; // of measuring, since the last action
/** @type {(() => void) | undefined} set from a drawing until it is finished */
let restoreFocus;

// Unlike a timer, a message is not delayed when it repeats or when the tab is hidden.
const nextSlice = new MessageChannel();
let sliceAsked = false;
nextSlice.port1.onmessage = () => {
  sliceAsked = false;
  send('work');
};

/** @type {Send} */
function send(name, arg = '', value = '') {
  if (root.dataset.state === 'failed' || waiting.push([name, arg, value]) > 1) return;
  try {
    for (; waiting.length > 0; waiting.shift()) deliver(...waiting[0]);
  } catch (error) {
    fail('crashed', error);
  }
}

/**
 * @param {string} name
 * @param {string} arg
 * @param {Value} value
 */
function deliver(name, arg, value) {
  const reply = receive(name, arg, value);
  if (!reply) throw new Error('the program has stopped');
  const { html, glide, fragment, mode, place } = reply;
  // Without the attribute, the browser need not try the rules of any mode.
  if (mode === '') delete root.dataset.mode;
  else if (mode && mode !== root.dataset.mode) root.dataset.mode = mode;
  if (html) {
    restoreFocus ??= holdFocus();
    patchRegions(html);
    startMotion(glide ?? 0);
    followRows();
    announcePause();
  }
  if (!reply.busy) finishDrawing();
  if (waiting.length === 1) rounds = 0;
  setAddress(send, fragment, place ?? '', name);
  for (const [effect, ...args] of reply.effects) perform(effect, args, send);
  const state = reply.busy ? 'busy' : 'ready';
  if (root.dataset.state !== state) root.dataset.state = state;
  if (reply.working && !sliceAsked) {
    sliceAsked = true;
    nextSlice.port2.postMessage(null);
  }
  if (html && !reply.busy) whenIdle(offerIdleTime);
}

/** Does what forces a layout. Drawings of work under way leave that to the last. */
function finishDrawing() {
  if (!restoreFocus) return;
  restoreFocus();
  restoreFocus = undefined;
  // A chain of sizes settles in a round or two; a cycle must not hang the page.
  if (rounds++ < 4) measureAll(send);
}

/** Lets Go collect its garbage between two frames, and not during one. */
function offerIdleTime() {
  if (root.dataset.state === 'ready') receive('idle', '', '');
}

/** @type {DOMStringMap | undefined} the first screen is there before the program is, and invites a click */
let pressedEarly;
addEventListener('click', event => {
  if (root.dataset.state === 'loading') pressedEarly = { ...closest(event.target, '[data-do]')?.dataset };
});

function begin() {
  listenToInput(send); // first, for it takes whatever the field holds for the learner's typing
  followStorage(send);
  send('work');
  listen(send);
  listenToKeys(send);
  listenToUndo(send);
  listenToTreeKeys(send);
  listenToCameras(send);
  listenToPrint(send);
  listenToSpot(send);
  listenToSound(send);
  watchSizes(send);
  followAddress(send, () => (root.dataset.state === 'failed' ? '' : receive('leave', '', '')?.fragment ?? ''));
  if (window === top) rehearse(() => (root.dataset.state === 'ready' && receive('rehearse', '', '')?.html) || '');
  // With a link, the page has moved on from what was pressed.
  if (pressedEarly?.do && !location.hash) {
    outdateAddress();
    send(pressedEarly.do, pressedEarly.arg);
  }
}

globalThis.huffmanTutor = {
  get fragment() {
    return firstFragment();
  },
  start(receiver) {
    receive = receiver;
    queueMicrotask(begin); // once Go's main has come to rest
  },
};
runGo();
