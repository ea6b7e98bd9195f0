// Picking a block of a JPEG picture, by pointer or by arrow keys.
import { closest } from './events.js';

/** @type {Record<string, string>} columns and rows to move by */
const nudges = { ArrowLeft: '-1 0', ArrowRight: '1 0', ArrowUp: '0 -1', ArrowDown: '0 1' };

/** @param {Send} send */
export function listenToSpot(send) {
  addEventListener('click', event => {
    const box = closest(event.target, '[data-spot]')?.getBoundingClientRect();
    if (!box) return;
    const fractions = [(event.clientX - box.x) / box.width, (event.clientY - box.y) / box.height];
    send('stage-spot', fractions.map(fraction => Math.round(fraction * 1e6)).join(' '));
  });
  // Captured, so that the player does not get the arrow keys too.
  addEventListener('keydown', event => {
    if (!closest(event.target, '[data-spot]') || !Object.hasOwn(nudges, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    send('stage-nudge', nudges[event.key]);
  }, true);
}
