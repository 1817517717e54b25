import { isTemporary } from '../lib/offline/release.ts';
import { sleep, waitForHost } from './offline-resume.ts';
import { askWorker, isStoredCopy } from './offline.ts';
import { pageLanguage } from './page-language.ts';

/** This delay lets the page finish its own downloads before the worker starts storing files. */
const WORKER_DELAY_MS = 1000;
const WATCH_INTERVAL_MS = 5000;

function showNotice(): void {
  const notice = document.querySelector<HTMLElement>('.offline-notice');
  if (notice) notice.hidden = navigator.onLine && !isStoredCopy();
}

/** Reports this visit to the worker, and sees its storing through for as long as the page is open. */
async function watchStoring(): Promise<void> {
  const visit = { language: pageLanguage(), url: location.href };
  let status = await askWorker({ type: 'visit', ...visit });
  while (status.state === 'storing' || isTemporary(status.fault)) {
    const isStoring = status.state === 'storing';
    await (isStoring ? sleep(WATCH_INTERVAL_MS) : waitForHost());
    status = await askWorker({ type: isStoring ? 'status' : 'resume', ...visit });
  }
}

showNotice();
addEventListener('online', showNotice);
addEventListener('offline', showNotice);

addEventListener('load', () => {
  if (import.meta.env.DEV) return;
  setTimeout(() => {
    // A failure is ignored: without a worker the site needs a network, as the offline page
    // explains.
    watchStoring().catch(() => undefined);
  }, WORKER_DELAY_MS);
});
