// Finds a quiet moment for housekeeping, at most a few times a second.

const restTime = 300; // milliseconds

/** @type {Set<() => void>} */
const asked = new Set();

/** @param {() => void} task */
export function whenIdle(task) {
  if (asked.has(task)) return;
  asked.add(task);
  const run = () => {
    asked.delete(task);
    task();
  };
  // Safari has no idle callbacks.
  setTimeout(() => ('requestIdleCallback' in window ? requestIdleCallback(run) : run()), restTime);
}
