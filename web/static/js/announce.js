// The narration is silent during play. A pause changes none of its words, so a screen reader
// would stay silent too: this has it say the sentence at which play stopped.

const echo = Object.assign(document.createElement('p'), { id: 'echo', className: 'unseen' });
echo.setAttribute('aria-live', 'polite');
document.body.append(echo);

let last = { silent: false, words: '' };

/**
 * Returns the words of a node, with invisible symbols by name.
 * @param {Node} node
 * @returns {string}
 */
const spoken = node => (node instanceof Element ? node.getAttribute('aria-label') ?? [...node.childNodes].map(spoken).join('') : node.nodeValue ?? '');

/** To be called after each patch. */
export function announcePause() {
  const narration = document.querySelector('#narration [aria-live]');
  const silent = narration?.getAttribute('aria-live') === 'off';
  if (!silent && !last.silent && !echo.firstChild) return;
  const words = narration ? spoken(narration) : '';
  if (silent === last.silent && words === last.words) return;
  // New words are spoken by the narration itself.
  echo.textContent = !silent && words === last.words ? words : '';
  last = { silent, words };
}
