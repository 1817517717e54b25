import { useState, type ReactNode } from 'react';
import type { ArchiveLine } from '../../client/model/archive.ts';
import type { Message } from '../../lib/i18n/translator.ts';
import { useWording } from '../ui/wording.tsx';

/** Saves the models of a list's lines as one archive. The page needs the strings `drawing.archive`. */
export function ModelArchive({
  lines,
  fileName,
}: {
  lines: ArchiveLine[];
  fileName: string;
}): ReactNode {
  const { t } = useWording();
  const [isBusy, setBusy] = useState(false);
  const [last, setLast] = useState<{ subject: string; notes: Message[] }>();
  const subject = JSON.stringify(lines);
  async function save(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    try {
      const { saveArchive } = await import('../../client/model/archive.ts');
      setLast({ subject, notes: await saveArchive(lines, fileName) });
    } catch {
      setLast({ subject, notes: [{ key: 'drawing.archive.failed' }] });
    }
    setBusy(false);
  }
  const notes = last?.subject === subject ? last.notes : [];
  return (
    <>
      <button
        type="button"
        data-download="models"
        aria-disabled={isBusy}
        onClick={() => void save()}
      >
        {t('drawing.archive.button')}
      </button>
      <span aria-live="polite">
        {isBusy
          ? t('drawing.archive.busy')
          : notes.map(({ key, params }) => t(key, params)).join(' ')}
      </span>
    </>
  );
}
