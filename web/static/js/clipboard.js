// Copies text, and says whether that worked.

/**
 * @param {Send} send
 * @param {string} text
 */
export async function copy(send, text) {
  const copied = (await copyToClipboard(text)) || copyBySelection(text);
  send('say', copied ? 'Copied.' : 'The browser did not allow copying.');
}

/**
 * @param {Send} send
 * @param {string} fragment
 */
export function copyLink(send, fragment) {
  return copy(send, addressOf(fragment));
}

/**
 * Copies the HTML of a frame. The browser writes it, and so escapes its attributes.
 * @param {Send} send
 * @param {string} fragment
 * @param {string} title
 */
export function copyEmbed(send, fragment, title) {
  const frame = document.createElement('iframe');
  Object.assign(frame, { src: addressOf(fragment), title, width: '900', height: '560' });
  return copy(send, frame.outerHTML);
}

/** @param {string} fragment */
function addressOf(fragment) {
  return `${location.href.split('#')[0]}#${fragment}`;
}

/** @param {string} text */
async function copyToClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The clipboard API is missing on plain HTTP, as on a classroom's own server.
 * @param {string} text
 */
function copyBySelection(text) {
  /** @param {ClipboardEvent} event */
  const supply = event => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  try {
    return document.execCommand('copy');
  } catch {
    return false;
  } finally {
    document.removeEventListener('copy', supply);
  }
}
