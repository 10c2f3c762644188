// Opened files, kept across reloads in IndexedDB, since they can be too large for Web Storage.
import { storageWarning } from '../shared/store.js';

const VERSION = 1;
/** Older ones are dropped. A few serve other tabs. */
const MOST_KEPT = 4;

const opened = new Map<string, File>();
const warn = storageWarning();

async function inStore<T>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const opening = indexedDB.open('sumpaths.classify', VERSION);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    opening.onupgradeneeded = () => opening.result.createObjectStore('files');
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = reject;
  });
  const transaction = database.transaction('files', mode);
  const request = use(transaction.objectStore('files'));
  database.close();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = reject;
  });
}

/** Returns the key under which `keptFile` finds it. */
export async function keepFile(file: File): Promise<string> {
  // A copy, which stays readable when the original is changed or moved.
  const copy = new File([await file.arrayBuffer()], file.name);
  const key = String(Date.now());
  opened.set(key, copy);
  try {
    await inStore('readwrite', (store) => {
      const keys = store.getAllKeys();
      keys.onsuccess = () => keys.result.slice(0, 1 - MOST_KEPT).forEach((old) => store.delete(old));
      return store.put(copy, key);
    });
    warn();
  } catch {
    warn(`This browser would not keep ${file.name}. After a reload, open it again.`);
  }
  return key;
}

export const keptFile = async (key: string): Promise<File | undefined> =>
  opened.get(key) ??
  inStore('readonly', (store) => store.get(key) as IDBRequest<File | undefined>).catch(() => undefined);
