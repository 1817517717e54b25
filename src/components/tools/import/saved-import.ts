/**
 * This file keeps a tab's import through Back and a reload. The answers are in the tab's session
 * storage, which is written at once. The file is too large for that, and is in IndexedDB.
 */
import { MAX_MEGABYTES, type ReadOptions } from '../../../lib/tools/import/model.ts';
import type { ListEdits } from './job.ts';

/** This is all that the user has done with a list since opening it. */
export interface ImportAnswers {
  options: ReadOptions;
  /** These are the ids of accepted holds. One that is accepted for a single row starts with its number. */
  accepted: string[];
  edits: ListEdits;
  /** The results show only rows that need attention if `filtered`, from the index `first` on. */
  view: { filtered: boolean; first: number };
}

interface SavedFile {
  bytes: ArrayBuffer;
  /** Pasted text has no name. */
  name?: string;
}

const DATABASE = 'sit-couplings:import';
const STORE = 'files';
const ANSWERS_KEY = 'sit-couplings:import:1';
/** A closed tab leaves its file behind, so files are deleted at this age in milliseconds. */
const MAX_AGE = 7 * 24 * 3600 * 1000;

/** A file's id is the time at which it was opened. */
export const createFileId = (): number => Date.now() + Math.random();

function inStore<T>(work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, 'readwrite');
        const store = transaction.objectStore(STORE);
        store.delete(IDBKeyRange.upperBound(Date.now() - MAX_AGE));
        const request = work(store);
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      } finally {
        opening.result.close();
      }
    };
  });
}

/** Stores a file, unless it is too large to be read at all. Rejects if the storage fails. */
export async function storeFile(id: number, file: Blob): Promise<void> {
  if (file.size > MAX_MEGABYTES * 1024 ** 2) return;
  // Safari's private windows store bytes, but no Blob.
  const saved: SavedFile = {
    bytes: await file.arrayBuffer(),
    name: file instanceof File ? file.name : undefined,
  };
  await inStore((store) => store.put(saved, id));
}

export function forgetFile(id: number): void {
  // A file that cannot be deleted now is deleted when it is old.
  inStore((store) => store.delete(id)).catch(() => undefined);
}

/** Stores the answers for a file, or removes them if there is none. Returns false on failure. */
export function saveAnswers(id: number | undefined, answers: ImportAnswers): boolean {
  try {
    // Older answers must not outlast a failed write.
    sessionStorage.removeItem(ANSWERS_KEY);
    if (id !== undefined) sessionStorage.setItem(ANSWERS_KEY, JSON.stringify({ id, answers }));
    return true;
  } catch {
    return false;
  }
}

/** Returns this tab's import, or nothing if it has none or the storage fails. */
export async function loadImport(): Promise<
  { id: number; file: Blob; answers: ImportAnswers } | undefined
> {
  try {
    const text = sessionStorage.getItem(ANSWERS_KEY);
    if (!text) return undefined;
    const { id, answers } = JSON.parse(text) as { id: number; answers: ImportAnswers };
    const { options, accepted, edits, view } = answers;
    const saved = await inStore<SavedFile | undefined>((store) => store.get(id));
    if (!saved || !options || !Array.isArray(accepted) || !edits || !view) return undefined;
    const { bytes, name } = saved;
    return { id, answers, file: name ? new File([bytes], name) : new Blob([bytes]) };
  } catch {
    return undefined;
  }
}
