// Some work costs more than drawing a keystroke does, such as a change of address. In a run of keys it can wait.

const pause = 200, longestWait = 1000; // milliseconds

/**
 * Returns a function to call at each key. It says how long the work should wait for another key to replace it:
 * not at all at the start of a run, or when it has been put off for long.
 * @returns {() => number}
 */
export function typingDelay() {
  let keyAt = -Infinity, doneAt = 0;
  return () => {
    const now = performance.now(), waits = now - keyAt < pause && now - doneAt < longestWait;
    keyAt = now;
    if (!waits) doneAt = now;
    return waits ? pause : 0;
  };
}
