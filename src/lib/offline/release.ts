import type { Language } from '../i18n/languages.ts';

export const RELEASE_FILE = 'release.json';

export interface Release {
  /** The id is a digest of all that the site is built from. Every page carries it in a meta tag. */
  id: string;
  base: string;
}

/** Lists the files to store for one language. Paths are relative to the base path. */
export interface OfflineList {
  release: string;
  /** The calculators, the search page and the light scripts are stored at the first visit. */
  core: string[];
  /** Other pages, the search index and heavy scripts are stored when used or on request. */
  rest: string[];
  /** This is the uncompressed size of `core` and `rest` together. */
  bytes: number;
}

export function offlineListPath(language: Language): string {
  return `offline/${language}.json`;
}

/**
 * A page sends this to the service worker, which replies once on the message's port. `resume` is a
 * `visit` that also takes up interrupted storing, and never starts storing that nobody asked for.
 */
export type OfflineRequest =
  | { type: 'visit' | 'resume'; language: Language; url: string }
  | { type: 'status' | 'store' | 'remove'; language: Language };

/** Says why storing ended before all files were stored. */
export interface StoreFault {
  /**
   * `unserved` means that the host lacks a file and all others are stored. `release` means that the
   * host now serves another release.
   */
  reason: 'network' | 'host' | 'unserved' | 'space' | 'release';
  /** `file` is the first file that failed, and `status` is the host's HTTP status for it. */
  file?: string;
  status?: number;
}

/** True for a fault that may pass by itself, so that trying again later is worth it. */
export const isTemporary = (fault: StoreFault | undefined): boolean =>
  fault?.reason === 'network' || fault?.reason === 'host';

export interface OfflineStatus {
  state: 'partial' | 'storing' | 'stored' | 'failed';
  /** `done` and `total` count files. */
  done: number;
  total: number;
  bytes: number;
  fault?: StoreFault;
}
