// Playing the MP3 that is being inspected. The browser decodes it.
import { closest } from './events.js';

/** @type {HTMLAudioElement | undefined} made at the first press, so that nothing is decoded unasked */
let sound;
let source = '';

/** @param {boolean} on */
const showPlaying = on => document.documentElement.classList.toggle('listening', on);

function stop() {
  sound?.pause();
  sound = undefined;
  showPlaying(false);
}

/** @param {string} address the blob URL of the sound that is now on show, or '' */
export function offerSound(address) {
  stop();
  source = address;
}

/**
 * @param {Send} send
 * @param {number} from in seconds
 */
function play(send, from) {
  const mine = new Audio(source);
  const refused = () => {
    if (sound !== mine) return; // it was stopped first
    stop();
    send('say', 'The browser would not play this sound. Its codes can still be read here.');
  };
  sound = mine;
  mine.currentTime = from;
  mine.onerror = refused;
  mine.ontimeupdate = mine.onended = () => {
    if (sound === mine && (mine.ended || !document.querySelector('[data-listen]'))) stop();
  };
  showPlaying(true);
  mine.play().catch(refused);
}

/** @param {Send} send */
export function listenToSound(send) {
  addEventListener('click', event => {
    const button = closest(event.target, '[data-listen]');
    if (!button) return;
    if (!sound) return play(send, Number(button.getAttribute('data-listen')));
    const heard = sound.currentTime;
    stop();
    send('stage-stopped', (heard * 1000).toFixed());
  });
}
