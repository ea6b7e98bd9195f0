// Reads the HTML that Go writes. It is always well formed, with every <, > and " in
// text and attributes escaped, so this is far cheaper than the browser's parser.

/** The elements that have no closing tag. */
export const childless = new Set(['input', 'br', 'hr', 'img', 'col', 'wbr']);

/** @type {Record<string, string>} */
const entities = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&#34;': '"', '&#39;': "'" };

/** @param {string} text */
export const unescaped = text => (text.includes('&') ? text.replace(/&(?:amp|lt|gt|#34|#39);/g, entity => entities[entity]) : text);

/**
 * Returns the opening tag at a place in some markup, or '' if text stands there.
 * @param {string} markup
 * @param {number} at
 */
export const openingTag = (markup, at) => (markup[at] === '<' ? markup.slice(at, markup.indexOf('>', at) + 1) : '');

/** @param {string} open an opening tag. Without a space in it, the slice ends before its ">". */
export const nameOf = open => open.slice(1, open.indexOf(' '));

/**
 * Returns an element's id or else its data-key, or ''.
 * @param {string} open its opening tag
 */
export const idOf = open => valueAfter(open, ' id="') || valueAfter(open, ' data-key="');

/**
 * @param {string} open
 * @param {string} lead
 */
function valueAfter(open, lead) {
  const at = open.indexOf(lead), start = at + lead.length;
  return at < 0 ? '' : open.slice(start, open.indexOf('"', start));
}

/**
 * @param {string} open an opening tag
 * @returns {Map<string, string>}
 */
function attributesOf(open) {
  const attributes = new Map();
  for (let at = open.indexOf(' '); at > 0; at = open.indexOf(' ', at)) {
    const equals = open.indexOf('=', at), space = open.indexOf(' ', ++at), end = space < 0 ? open.length - 1 : space;
    if (equals < 0 || equals > end) attributes.set(open.slice(at, end), '');
    else attributes.set(open.slice(at, equals), open.slice(equals + 2, (at = open.indexOf('"', equals + 2))));
  }
  return attributes;
}

/**
 * Lists the attributes that differ between two opening tags, with their new values: null for one that is gone.
 * @param {string} old
 * @param {string} next
 * @returns {Map<string, string | null>}
 */
export function changedAttributes(old, next) {
  return changedValues(old, next) ?? changedNamesAndValues(attributesOf(old), attributesOf(next));
}

/**
 * The quick way, for tags that differ only between quotes.
 * @param {string} old
 * @param {string} next
 */
function changedValues(old, next) {
  const quote = 34, changes = new Map();
  // value is where the value being read starts, or 0 between values.
  for (let i = 0, j = 0, value = 0; j < next.length; i++, j++) {
    if (old.charCodeAt(i) !== next.charCodeAt(j)) {
      if (value === 0) return undefined;
      i = old.indexOf('"', i);
      j = next.indexOf('"', j);
      changes.set(next.slice(next.lastIndexOf(' ', value - 1) + 1, value - 2), next.slice(value, j));
    }
    if (next.charCodeAt(j) === quote) value = value === 0 ? j + 1 : 0;
  }
  return changes;
}

/**
 * @param {Map<string, string>} old
 * @param {Map<string, string | null>} next
 */
function changedNamesAndValues(old, next) {
  for (const [name, value] of old) {
    if (!next.has(name)) next.set(name, null);
    else if (next.get(name) === value) next.delete(name);
  }
  return next;
}
