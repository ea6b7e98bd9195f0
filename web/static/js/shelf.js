// Keeps the last few bundles of long input in IndexedDB. Every call rejects if the browser refuses.

/** @typedef {Uint8Array<ArrayBuffer>[]} Parts */

const mostKept = 12;
const patience = 10_000; // milliseconds; Safari has been known never to answer a request to open

/**
 * @param {IDBRequest} request
 * @returns {Promise<any>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<IDBDatabase>} */
async function connect() {
  const request = indexedDB.open('huffman-tutor');
  request.onupgradeneeded = () => request.result.createObjectStore('kept');
  const late = new Promise((_, reject) => setTimeout(reject, patience));
  return Promise.race([outcome(request), late]);
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

async function shelf() {
  try {
    database ??= connect();
    return (await database).transaction('kept', 'readwrite').objectStore('kept');
  } catch (error) {
    database = undefined; // a refusal may pass, and a lost connection can be made again
    throw error;
  }
}

/**
 * @param {string} name names grow with time, so the first in order is the oldest
 * @param {Parts} parts
 */
export async function keep(name, parts) {
  const store = await shelf();
  store.put(parts, name);
  const names = await outcome(store.getAllKeys());
  for (const old of names.slice(0, -mostKept)) {
    if (old !== name) store.delete(old);
  }
  await new Promise((resolve, reject) => Object.assign(store.transaction, { oncomplete: resolve, onabort: reject }));
}

/**
 * @param {string} name
 * @returns {Promise<Parts | undefined>}
 */
export async function recall(name) {
  const store = await shelf();
  return outcome(store.get(name));
}
