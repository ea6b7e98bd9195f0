// Code is compiled and fonts are looked up on first use. A paste drawn out of sight does that before the real one.
import { forgetMoves } from './motion.js';
import { build } from './patch.js';

// Timers pace the parts, because Chromium can hold back an idle callback until the paste itself.
const firstRest = 200; // milliseconds
const laterRest = 20;

/** @param {number} milliseconds */
const rest = milliseconds => new Promise(rested => setTimeout(rested, milliseconds));

/**
 * Works in short parts, so that none holds up a key for long, and stops when real input comes.
 * @param {() => string} draw has Go draw a paste
 */
export async function rehearse(draw) {
  let overtaken = false;
  for (const type of ['paste', 'input', 'change', 'drop']) {
    addEventListener(type, () => (overtaken = true), { once: true, capture: true });
  }
  await rest(firstRest);
  if (overtaken) return;
  const drawing = draw();
  await rest(laterRest);
  if (overtaken) return;
  for (const region of buildRegions(drawing)) {
    await rest(laterRest);
    if (overtaken) return;
    layOut(region);
  }
}

/** @param {string} drawing */
function buildRegions(drawing) {
  const holder = document.createElement('div');
  build(holder, drawing);
  forgetMoves(); // so that the next real drawing does not glide these nodes
  return [...holder.children];
}

/** @param {Element} region */
function layOut(region) {
  const wings = document.createElement('div');
  wings.style.cssText = 'position: fixed; inset: 0; contain: strict; visibility: hidden';
  wings.append(region);
  // The copy repeats the page's ids, so it is gone again before any other code runs.
  document.body.append(wings);
  region.getBoundingClientRect();
  wings.remove();
}
