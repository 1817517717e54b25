import { useEffect, useState } from 'react';
import type { Message } from '../../../lib/i18n/translator.ts';
import { describeStorageError } from '../../../lib/tools/parts-list/add.ts';
import { readShared } from '../../../lib/tools/parts-list/share.ts';
import {
  memoryStorage,
  readList,
  type ListStorage,
  type StoredList,
} from '../../../lib/tools/parts-list/store.ts';

export interface PartsListState {
  stored: StoredList;
  link: ReturnType<typeof readShared>;
  /** The fragment of the address, which `link` is read from. */
  fragment: string;
  /** False if the browser allows no storage, so the list lasts only as long as the page. */
  isPersistent: boolean;
  /** Returns why the change was refused, if it was. */
  attempt: (change: (storage: ListStorage) => unknown) => Message | undefined;
}

const fallbackStorage = memoryStorage();

export function openStorage(kind: 'localStorage' | 'sessionStorage' = 'localStorage'): ListStorage {
  try {
    window[kind].getItem('');
    return window[kind];
  } catch {
    return fallbackStorage;
  }
}

const read = (): Omit<PartsListState, 'attempt'> => ({
  stored: readList(openStorage()),
  link: readShared(location.hash),
  fragment: location.hash,
  isPersistent: openStorage() !== fallbackStorage,
});

/** Follows the stored list, which any tab may change, and the list that the address shares. */
export function useList(): PartsListState {
  const [list, setList] = useState(read);
  useEffect(() => {
    const listening = new AbortController();
    // A page that comes back from the browser's history has missed what happened meanwhile.
    for (const type of ['storage', 'hashchange', 'pageshow']) {
      addEventListener(type, () => setList(read()), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  const attempt: PartsListState['attempt'] = (change) => {
    try {
      change(openStorage());
    } catch (error) {
      return describeStorageError(error);
    }
    setList(read());
    return undefined;
  };
  return { ...list, attempt };
}
