import { useCallback, useEffect, useState } from 'react';
import { waitForHost } from '../../client/offline-resume.ts';
import { askWorker } from '../../client/offline.ts';
import type { Language } from '../../lib/i18n/languages.ts';
import { isTemporary, type OfflineStatus } from '../../lib/offline/release.ts';

const POLL_INTERVAL_MS = 700;

interface StoredCopy {
  /** The status is undefined until the worker has answered. */
  status: OfflineStatus | 'unsupported' | undefined;
  ask: (type: 'store' | 'remove') => void;
}

/** Returns the status of a language's offline copy, and polls it while files are being stored. */
export function useStoredCopy(language: Language): StoredCopy {
  const [status, setStatus] = useState<StoredCopy['status']>();
  const ask = useCallback(
    (type: 'status' | 'store' | 'remove' | 'resume') => {
      askWorker({ type, language, url: location.href }).then(setStatus, () =>
        setStatus('unsupported'),
      );
    },
    [language],
  );
  const known = typeof status === 'object' ? status : undefined;
  const isWaiting = !status || known?.state === 'storing';
  const reason = known?.fault?.reason;

  useEffect(() => {
    if (!isWaiting) return;
    // Asking also restarts a worker that the browser has stopped, which then resumes.
    const timer = setInterval(() => ask('status'), POLL_INTERVAL_MS);
    return () => clearInterval(timer);
  }, [ask, isWaiting]);

  useEffect(() => ask('status'), [ask]);

  useEffect(() => {
    const listeners = new AbortController();
    const worker = navigator.serviceWorker as ServiceWorkerContainer | undefined;
    worker?.addEventListener('controllerchange', () => ask('status'), listeners);
    // The new release's worker continues storing the catalogue. If it cannot be fetched now, the
    // next page tries again.
    if (reason === 'release') worker?.ready.then((each) => each.update()).catch(() => undefined);
    return () => listeners.abort();
  }, [ask, reason]);

  useEffect(() => {
    if (!isTemporary(known?.fault)) return;
    const waiting = new AbortController();
    const resume = (): void => {
      if (!waiting.signal.aborted) ask('resume');
    };
    addEventListener('online', resume, waiting);
    void waitForHost(waiting.signal).then(resume);
    return () => waiting.abort();
  }, [ask, known]);

  return { status, ask };
}
