// The browser's storage, which may be blocked or full. The page then works without it.

const prefix = 'huffman-tutor.';

/**
 * Tells Go what is stored, now and whenever another tab changes it.
 * @param {Send} send
 */
export function followStorage(send) {
  /**
   * @param {string | null} key
   * @param {string | null} content
   */
  const tell = (key, content) => key?.startsWith(prefix) && send('stored', key.slice(prefix.length), content ?? '');
  addEventListener('storage', event => tell(event.key, event.newValue));
  try {
    for (const key of Object.keys(localStorage)) tell(key, localStorage.getItem(key));
  } catch {
    // Blocked storage holds nothing of ours. The visitor is told when there is something to save.
  }
}

/**
 * @param {Send} send
 * @param {string} entry
 * @param {string} content
 */
export function store(send, entry, content) {
  try {
    localStorage.setItem(prefix + entry, content);
  } catch {
    send('say', 'This browser does not allow saving, so your progress lasts until you leave.');
  }
}
