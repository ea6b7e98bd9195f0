// Copies text, and says whether that worked.

/**
 * @param {Send} send
 * @param {string} text
 */
export async function copy(send, text) {
  const copied = (await copyToClipboard(text)) || copyBySelection(text);
  send('say', copied ? 'Copied.' : 'The browser did not allow copying.');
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
