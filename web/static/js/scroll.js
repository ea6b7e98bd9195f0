// Keeps the row that a step is about in sight.

/** @type {WeakMap<Element, {follow?: string, listing?: string}>} */
const seen = new WeakMap();

/** @type {WeakSet<EventTarget>} what may be away from its top. Even reading scrollTop would force a layout. */
const scrolled = new WeakSet();
addEventListener('scroll', ({ target }) => target && scrolled.add(target), true);

/**
 * Scrolls each [data-follow] list to the row it names, when that changes, and
 * to its top when its [data-listing] does. The page itself never moves.
 */
export function followRows() {
  for (const list of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-follow]'))) {
    const { follow, listing } = list.dataset, before = seen.get(list) ?? { listing };
    seen.set(list, { follow, listing });
    if (listing !== before.listing && scrolled.delete(list)) list.scrollTop = 0;
    const row = follow && follow !== before.follow && document.getElementById(follow);
    if (!row) continue;
    const frame = list.getBoundingClientRect(), box = row.getBoundingClientRect();
    if (box.top < frame.top + box.height || box.bottom > frame.bottom) {
      list.scrollTop += box.top - frame.top - (frame.height - box.height) / 2;
      scrolled.add(list);
    }
  }
}
