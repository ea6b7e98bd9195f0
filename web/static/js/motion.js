// Glides each [data-at] element from where it was to where Go now puts it.
// Edges are redrawn from their two ends on every frame, so they stay attached.

/** @typedef {number[]} Place x, y and perhaps a zoom */
/** @typedef {{from: Place, to: Place, start: number, time: number}} Glide */
/** @typedef {{edge: Element, ends: Element[], along: number, knee: number}} Joint whose line ends knee pixels above the child */

const stillness = matchMedia('(prefers-reduced-motion: reduce)');

/** @type {Map<Element, Glide>} */
const glides = new Map();
/** @type {Map<Element, string | null>} the elements that this patch moves or adds, with their old places */
const moved = new Map();
/** @type {Joint[]} the edges with an end in motion */
let joints = [];
let frame = 0;

/** @param {string | null} text */
const readPlace = text => (text ?? '').split(' ').map(Number);

/** @param {Element} element */
const target = element => readPlace(element.getAttribute('data-at'));

/**
 * @param {Glide} glide
 * @param {number} now
 */
function placeAt({ from, to, start, time }, now) {
  const t = time > 0 ? Math.min((now - start) / time, 1) : 1;
  const eased = t * t * (3 - 2 * t);
  return to.map((value, i) => from[i] + (value - from[i]) * eased);
}

/**
 * @param {Element} element
 * @param {string | null} oldPlace
 */
export function noteMove(element, oldPlace) {
  moved.set(element, oldPlace);
}

/** Forgets what the last patch moved, because it is not on the page. */
export function forgetMoves() {
  moved.clear();
}

/**
 * Returns where an element was before the patch. A node that unfolds comes out of its parent.
 * @param {Element} element
 * @param {number} now
 * @returns {Place}
 */
function lastPlace(element, now) {
  const glide = glides.get(element), old = moved.get(element);
  if (glide) return placeAt(glide, now);
  if (old) return readPlace(old);
  const origin = old === null && document.getElementById(element.getAttribute('data-origin') ?? '');
  return origin ? lastPlace(origin, now) : target(element);
}

/**
 * Has what the last patch moved take some milliseconds to get there.
 * @param {number} time
 */
export function startMotion(time) {
  const start = performance.now();
  if (stillness.matches) time = 0;
  const movers = [...moved.keys()].filter(element => time > 0 || glides.has(element));
  const starts = movers.map(element => lastPlace(element, start));
  movers.forEach((element, i) => glides.set(element, { from: starts[i], to: target(element), start, time }));
  moved.clear();
  cancelAnimationFrame(frame);
  joints = glides.size > 0 ? jointsToDraw() : [];
  draw();
}

/** An edge that was left halfway is drawn too, for it may join other nodes now. */
function jointsToDraw() {
  const adrift = new Set(joints.map(({ edge }) => edge));
  return [...document.querySelectorAll('[data-joins]')].map(joint).filter(({ edge, ends }) => adrift.has(edge) || ends.some(end => glides.has(end)));
}

/**
 * @param {Element} edge
 * @returns {Joint}
 */
function joint(edge) {
  const [parent, child, along, knee = 0] = (edge.getAttribute('data-joins') ?? '').split(' ');
  return { edge, ends: [parent, child].map(id => /** @type {Element} */ (document.getElementById(id))), along: Number(along), knee: Number(knee) };
}

function draw() {
  if (glides.size === 0) return;
  const now = performance.now();
  /** @type {Map<Element, Place>} */
  const places = new Map();
  for (const [element, glide] of glides) {
    const place = placeAt(glide, now).map(value => Math.round(value * 1000) / 1000), [x, y, zoom] = place;
    places.set(element, place);
    element.setAttribute('transform', `translate(${x} ${y})${zoom ? ` scale(${zoom})` : ''}`);
    if (now >= glide.start + glide.time) glides.delete(element);
  }
  for (const { edge, ends, along, knee } of joints) {
    const [[x1, y1], [x2, childY]] = ends.map(end => places.get(end) ?? target(end));
    const y2 = childY - knee;
    const line = /** @type {SVGLineElement} */ (edge.firstChild);
    [line.x1.baseVal.value, line.y1.baseVal.value, line.x2.baseVal.value, line.y2.baseVal.value] = [x1, y1, x2, y2];
    line.nextElementSibling?.setAttribute('transform', `translate(${(x1 + (x2 - x1) * along).toFixed(1)} ${(y1 + (y2 - y1) * along).toFixed(1)})`);
  }
  frame = requestAnimationFrame(draw);
}
