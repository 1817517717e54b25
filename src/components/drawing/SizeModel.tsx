import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { onPageOrderChange, pageOrder } from '../../client/page-order.ts';
import { island } from '../ui/island.tsx';
import { useWording } from '../ui/wording.tsx';
import { ModelDownloads } from './ModelDownloads.tsx';
import { LoadedDrawing } from './ModelDrawing.tsx';
import { ModelViewer } from './ModelViewer.tsx';
import { useDrawing, type Ordered } from './use-drawing.ts';

interface Props {
  id: string;
  /** A size that has only a sketch has no model. */
  hasModel: boolean;
  /** The drawing with nothing chosen. */
  children?: ReactNode;
}

/** A size page's drawing, files and 3D view, which follow the order builder. */
export const SizeModel = island(({ id, hasModel, children }: Props) => {
  const { t } = useWording();
  const order = useSyncExternalStore(onPageOrderChange, pageOrder, () => undefined);
  const latest = (): Ordered => ({ id, ...pageOrder() });
  const ordered = { id, ...order };
  const drawing = useDrawing(order && ordered);
  const [isOpen, setOpen] = useState(false);
  const { value } = drawing;
  return (
    <>
      <LoadedDrawing drawing={drawing} isWanted={order !== undefined}>
        {children}
      </LoadedDrawing>
      <div className="actions screen-only needs-script">
        {hasModel && (
          <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t('drawing.controls.view')}
          </button>
        )}
        <ModelDownloads
          {...ordered}
          latest={latest}
          formats={hasModel ? ['step', 'dxf'] : ['dxf']}
        />
      </div>
      {/* The view is only hidden while the order is refused, so that it keeps its cut and camera. */}
      {isOpen && value && (
        <div className="screen-only" hidden={!value.model}>
          <ModelViewer model={value.model} messages={value.messages} />
        </div>
      )}
    </>
  );
});
