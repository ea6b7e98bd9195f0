// Makes the page match the HTML that Go drew, in one pass that skips whatever is as it was. Elements are matched by
// id or data-key, or else by order, and are kept where possible, so focus, selection and scroll stay put.
import { patchAttributes } from './attributes.js';
import { childless, idOf, nameOf, openingTag, unescaped } from './markup.js';

/**
 * A node of the page, and where its markup lies in its parent's. Slices of the markup would keep past drawings in memory.
 * @typedef {{node: ChildNode, key: string, start: number, length: number, children: Piece[]}} Piece
 */

/** @type {Map<string, {piece: Piece, markup: string}>} what each region shows */
const regions = new Map();

// The drawing being read, and how far.
let html = '', at = 0;

/**
 * Patches each element of the page that has the id of a top-level element of the drawing.
 * @param {string} drawing
 */
export function patchRegions(drawing) {
  for (html = drawing, at = 0; at < html.length;) {
    const start = at, open = openingTag(html, at), id = idOf(open);
    const { piece, markup } = regions.get(id) ?? adopt(/** @type {Element} */ (document.getElementById(id)));
    patch(piece, markup, open);
    regions.set(id, { piece, markup: html.slice(start, at) });
  }
}

/**
 * Builds a drawing inside an empty element that is no region, and forgets it.
 * @param {Element} container
 * @param {string} drawing
 */
export function build(container, drawing) {
  html = `${drawing}</>`;
  at = 0;
  patchChildren({ node: container, key: '', start: 0, length: 0, children: [] }, '', 0);
}

/**
 * Tells a node from its siblings. The key of a text is ''.
 * @param {string} open
 */
const keyOf = open => open && `${nameOf(open)}#${idOf(open)}`;

/**
 * Describes a node of the pre-rendered page, in markup that no drawing will equal.
 * @param {ChildNode} node
 * @returns {{piece: Piece, markup: string}}
 */
function adopt(node) {
  const piece = /** @type {Piece} */ ({ node, key: '', start: 0, length: 0, children: [] });
  if (!(node instanceof Element)) return { piece, markup: '' };
  const names = node.getAttributeNames().filter(name => name !== 'open'); // a menu opened while loading stays open
  let markup = `<${node.localName}${names.map(name => ` ${name}="${name === 'id' ? node.id : '?'}"`).join('')}>`;
  piece.key = keyOf(markup);
  for (const child of [...node.childNodes].map(adopt)) {
    piece.children.push({ ...child.piece, start: markup.length, length: child.markup.length });
    markup += child.markup;
  }
  return { piece, markup: `${markup}</?>` };
}

/**
 * Reads past some markup if it comes next in the drawing, whole.
 * @param {string} markup
 */
function skip(markup) {
  const end = at + markup.length;
  if (!markup || html.slice(at, end) !== markup || (markup[0] !== '<' && html[end] !== '<')) return false;
  at = end;
  return true;
}

/**
 * Reads the next node of the drawing into a piece.
 * @param {Piece} piece
 * @param {string} before the markup that the piece shows now
 * @param {string} open the node's opening tag
 */
function patch(piece, before, open) {
  const start = at;
  if (!open) {
    at = html.indexOf('<', at);
    piece.node.nodeValue = unescaped(html.slice(start, at));
    return;
  }
  const name = nameOf(open);
  at += open.length;
  if (!childless.has(name)) {
    // A field's text is only its default. What it holds is in data-value.
    if (name !== 'textarea') patchChildren(piece, before, start);
    at = html.indexOf('>', at) + 1;
  }
  patchAttributes(/** @type {Drawn} */ (piece.node), openingTag(before, 0), open);
}

/**
 * @param {Piece} parent
 * @param {string} before the parent's old markup
 * @param {number} origin where its new markup starts
 */
function patchChildren(parent, before, origin) {
  const old = parent.children, next = [];
  /** @type {Map<string, Piece[]> | undefined} the old children still unmatched, once the order has changed */
  let waiting;
  while (html[at] !== '<' || html[at + 1] !== '/') {
    const start = at;
    /** @type {Piece | undefined} */
    let piece = waiting ? undefined : old[next.length];
    if (!piece || !skip(markupOf(piece, before))) {
      const open = openingTag(html, at), key = keyOf(open);
      if (piece?.key !== key) piece = (waiting ??= byKey(old.slice(next.length))).get(key)?.pop() ?? create(key, open, parent);
      const markup = markupOf(piece, before);
      if (!waiting || !skip(markup)) patch(piece, markup, open);
    }
    piece.start = start - origin;
    piece.length = at - start;
    next.push(piece);
  }
  if (waiting || next.length < old.length) arrange(/** @type {Element} */ (parent.node), old, (parent.children = next));
}

/**
 * @param {Piece} piece
 * @param {string} parentMarkup
 */
const markupOf = (piece, parentMarkup) => parentMarkup.slice(piece.start, piece.start + piece.length);

/**
 * Sorts pieces into stacks by key, each with its first piece on top.
 * @param {Piece[]} pieces
 */
function byKey(pieces) {
  /** @type {Map<string, Piece[]>} */
  const stacks = new Map();
  for (const piece of pieces.reverse()) if (!stacks.get(piece.key)?.push(piece)) stacks.set(piece.key, [piece]);
  return stacks;
}

/**
 * Makes an empty piece.
 * @param {string} key
 * @param {string} open
 * @param {Piece} parent
 * @returns {Piece}
 */
function create(key, open, parent) {
  const name = nameOf(open), namespace = name === 'svg' ? 'http://www.w3.org/2000/svg' : /** @type {Element} */ (parent.node).namespaceURI;
  return { node: open ? document.createElementNS(namespace, name) : new Text(), key, start: 0, length: 0, children: [] };
}

/**
 * Removes, adds and moves the children of an element until they are the next ones.
 * @param {Element} parent
 * @param {Piece[]} old
 * @param {Piece[]} next
 */
function arrange(parent, old, next) {
  if (old.length === 0) return next.forEach(({ node }) => parent.appendChild(node));
  const kept = new Set(next), focused = /** @type {Drawn | null} */ (document.activeElement);
  for (const piece of old) if (!kept.has(piece)) piece.node.remove();
  let cursor = parent.firstChild;
  for (const { node } of next) {
    // Stepping over a node that belongs further down saves moving all the others past it.
    if (node === cursor || node === cursor?.nextSibling) cursor = node.nextSibling;
    else parent.insertBefore(node, cursor);
  }
  if (focused !== document.activeElement && focused?.isConnected) focused.focus({ preventScroll: true });
}
