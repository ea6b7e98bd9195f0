// Fills the screen for presenting. Where the browser refuses, as on an iPhone, the page still fills the window.

/**
 * @param {Send} send
 * @param {string} state "off" to leave
 */
export function fullscreen(send, state) {
  if (state === 'off') leave(send);
  else enter(send);
  const next = document.querySelector(state === 'off' ? '#present' : '#play');
  if (next instanceof HTMLElement) next.focus();
}

/** @param {Send} send */
async function enter(send) {
  try {
    await document.documentElement.requestFullscreen();
  } catch {
    send('say', 'The browser did not allow full screen, so the lesson fills only this window.');
  }
}

/** @param {Send} send */
async function leave(send) {
  try {
    if (document.fullscreenElement) await document.exitFullscreen();
  } catch {
    send('say', 'The browser did not leave full screen. Press Esc.');
  }
}
