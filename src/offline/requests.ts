import type { Language } from '../lib/i18n/languages.ts';
import type {
  StoreFault,
  OfflineList,
  OfflineRequest,
  OfflineStatus,
} from '../lib/offline/release.ts';
import {
  BASE,
  CACHE_NAME,
  cacheKey,
  findMissing,
  setStoreAllMarker,
  getStored,
  storeAllMarkerPath,
} from './cache.ts';
import { faultOf } from './download.ts';
import { loadOfflineList, storeFiles } from './store.ts';

/** This state is lost when the browser stops the worker. The next request then resumes the work. */
const running = new Map<Language, { work: Promise<void>; canceller: AbortController }>();
const faults = new Map<Language, StoreFault>();

/** Settles when all running downloads end. The worker must stay alive until then. */
export const waitForDownloads = (): Promise<unknown> =>
  Promise.all([...running.values()].map(({ work }) => work));

function startStoringAll(language: Language, { core, rest }: OfflineList): void {
  if (running.has(language)) return;
  faults.delete(language);
  const canceller = new AbortController();
  const work = storeFiles([...core, ...rest], canceller.signal)
    .catch((error: unknown) => void faults.set(language, faultOf(error)))
    .finally(() => running.delete(language));
  running.set(language, { work, canceller });
}

async function removeStoredCatalogue(language: Language, { rest }: OfflineList): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  await cache.delete(BASE + storeAllMarkerPath(language));
  running.get(language)?.canceller.abort();
  await running.get(language)?.work;
  faults.delete(language);
  // Scripts are kept if the whole catalogue is stored in another language, which may need them.
  const isShared = (await cache.keys()).some(({ url }) => url.endsWith('.whole'));
  const removable = rest.filter(
    (path) => !isShared || path.endsWith('/') || path.startsWith('pagefind/'),
  );
  await Promise.all(removable.map((path) => cache.delete(BASE + path, { ignoreVary: true })));
}

async function statusOf(language: Language, list: OfflineList): Promise<OfflineStatus> {
  // This is read before counting, so that a download that ends meanwhile is not reported as
  // interrupted.
  const isRunning = running.has(language);
  const fault = faults.get(language);
  const paths = [...list.core, ...list.rest];
  const left = (await findMissing(paths)).length;
  const counts = { done: paths.length - left, total: paths.length, bytes: list.bytes };
  if (left === 0) return { state: 'stored', ...counts };
  if (fault) return { state: 'failed', fault, ...counts };
  return { state: isRunning ? 'storing' : 'partial', ...counts };
}

/** Carries out or starts a page's request, and returns the stored copy's status. */
export async function handleRequest(request: OfflineRequest): Promise<OfflineStatus> {
  const { language } = request;
  try {
    // The wish is recorded first, so that it holds even if the list cannot be fetched now.
    if (request.type === 'store') await setStoreAllMarker(language);
    if (request.type === 'store' || request.type === 'resume') faults.delete(language);
    const list = await loadOfflineList(language);
    if (request.type === 'remove') await removeStoredCatalogue(language, list);
    if (await getStored(BASE + storeAllMarkerPath(language))) {
      if (!faults.has(language)) startStoringAll(language, list);
    } else if (request.type === 'visit' || request.type === 'resume') {
      // The first page of a visit loads before the worker runs, so it has to be stored here.
      const visited = list.rest.filter((path) => cacheKey(BASE + path) === cacheKey(request.url));
      await storeFiles([...visited, ...list.core]);
    }
    return await statusOf(language, list);
  } catch (error) {
    return { state: 'failed', fault: faultOf(error), done: 0, total: 0, bytes: 0 };
  }
}
