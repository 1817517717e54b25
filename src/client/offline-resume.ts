import { fileUrl } from '../lib/i18n/url.ts';
import { RELEASE_FILE } from '../lib/offline/release.ts';

const FIRST_PAUSE_MS = 3000;
const LONGEST_PAUSE_MS = 30_000;

/** The pause keeps growing while the page is open, as one file may fail on a host that answers. */
let pauseMs = FIRST_PAUSE_MS;

export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

async function hostAnswers(): Promise<boolean> {
  const signal = AbortSignal.timeout(LONGEST_PAUSE_MS);
  return fetch(fileUrl(`/${RELEASE_FILE}`), { cache: 'no-store', signal }).then(
    ({ ok }) => ok,
    () => false,
  );
}

/**
 * Asks the host for one small file after ever longer pauses, until it answers or the wait is
 * cancelled. A connection often returns without an `online` event, as when a router restarts.
 */
export async function waitForHost(cancelled?: AbortSignal): Promise<void> {
  do {
    await sleep(pauseMs);
    if (cancelled?.aborted) return;
    pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
  } while (!(await hostAnswers()));
}
