// The address trails typing by a moment. What it lacks when the visitor leaves is set aside here, for a return.

const entry = 'huffman-tutor-unwritten';

/** @type {{address: string, fragment: string, justLeft?: boolean} | null} */
let aside = takeStored();

function takeStored() {
  try {
    const stored = sessionStorage.getItem(entry);
    sessionStorage.removeItem(entry);
    return JSON.parse(stored ?? 'null');
  } catch {
    return null; // nothing can have been stored either
  }
}

/**
 * @param {string} address the hash of the entry that is being left
 * @param {string} fragment what it should have been
 */
export function setAside(address, fragment) {
  if (fragment) aside = { address, fragment };
}

/**
 * Hands what is set aside to the next page in this tab.
 * @param {string} unwritten what the address should be as the page goes, or '' if it is up to date
 */
export function storeAside(unwritten) {
  setAside(location.hash, unwritten);
  try {
    if (aside) sessionStorage.setItem(entry, JSON.stringify({ ...aside, justLeft: unwritten !== '' }));
  } catch {
    // The page is going, so there is nobody left to tell.
  }
}

/**
 * Returns the fragment that was set aside for the entry now shown, if any.
 * @param {boolean} reloaded whether that entry is surely the one just left
 */
export function takeAside(reloaded) {
  // An entry that the page has written has a state. A new link to the same address has none.
  const returned = history.state !== null && aside?.address === location.hash;
  if (!aside || !(returned || (reloaded && aside.justLeft))) return undefined;
  const { fragment } = aside;
  aside = null;
  return fragment;
}
