// Code is compiled and fonts are looked up on first use. A paste drawn out of sight does that before the real one.
import { whenIdle } from './idle.js';
import { startMotion } from './motion.js';
import { build } from './patch.js';

/**
 * Go's half and the browser's each wait for an idle moment, so that neither holds up a key for long.
 * @param {() => string} draw has Go draw a paste
 */
export function rehearse(draw) {
  whenIdle(() => {
    const drawing = draw();
    whenIdle(() => layOut(drawing));
  });
}

/** @param {string} drawing */
function layOut(drawing) {
  const wings = document.createElement('div');
  wings.style.cssText = 'position: fixed; inset: 0; contain: strict; visibility: hidden';
  build(wings, drawing);
  startMotion(0); // so that the next real drawing does not glide these nodes
  // The copy repeats the page's ids, so it is gone again before any other code runs.
  document.body.append(wings);
  wings.lastElementChild?.getBoundingClientRect();
  wings.remove();
}
