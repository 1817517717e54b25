import { useRef, type ReactNode } from 'react';
import { distinct } from '../../../lib/collections.ts';
import type { RowResult } from '../../../lib/tools/import/model.ts';
import { useWording } from '../../ui/wording.tsx';
import { useSettling } from './settling.ts';

interface Props {
  results: RowResult[];
  /** This is given once something has been accepted. */
  onWithdraw?: () => void;
}

/** Says how many rows wait, and accepts all proposals or all remarks at once. */
export function AcceptAll({ results, onWithdraw }: Props): ReactNode {
  const { t } = useWording();
  const { accept } = useSettling();
  const bar = useRef<HTMLDivElement>(null);
  const holds = results.flatMap((result) => result.holds ?? []);
  const count = results.filter(({ provisional }) => provisional).length;
  if (count === 0 && !onWithdraw) return null;

  // The pressed button disappears, so the focus moves to the bar.
  function press(action: () => void): void {
    bar.current?.focus({ preventScroll: true });
    action();
  }
  return (
    <div
      id="waiting"
      className="actions screen-only"
      data-open={count > 0 ? '' : undefined}
      tabIndex={-1}
      ref={bar}
    >
      {count > 0 && <b>{t('import.waiting', { count })}</b>}
      {(['proposal', 'remark'] as const).map((kind) => {
        const ids = distinct(holds.flatMap((hold) => (hold.kind === kind ? hold.id : [])));
        return (
          ids.length > 0 && (
            <button key={kind} type="button" onClick={() => press(() => accept(ids))}>
              {t(`import.accept.${kind}`, { count: ids.length })}
            </button>
          )
        );
      })}
      {onWithdraw && (
        <button type="button" onClick={() => press(onWithdraw)}>
          {t('import.accept.undo')}
        </button>
      )}
    </div>
  );
}
