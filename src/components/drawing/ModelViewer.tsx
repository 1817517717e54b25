import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Display } from '../../client/model/scene.ts';
import type { Viewer } from '../../client/model/viewer.ts';
import type { Model } from '../../lib/geometry/model.ts';
import { translator, type Messages } from '../../lib/i18n/translator.ts';
import { useWording } from '../ui/wording.tsx';

const TURN_ANGLE = Math.PI / 12;
const ZOOM_FACTOR = 1.25;

const KEY_ACTIONS: Record<string, (viewer: Viewer) => void> = {
  ArrowLeft: (viewer) => viewer.turn(TURN_ANGLE, 0),
  ArrowRight: (viewer) => viewer.turn(-TURN_ANGLE, 0),
  ArrowUp: (viewer) => viewer.turn(0, -TURN_ANGLE),
  ArrowDown: (viewer) => viewer.turn(0, TURN_ANGLE),
  '+': (viewer) => viewer.zoom(ZOOM_FACTOR),
  '=': (viewer) => viewer.zoom(ZOOM_FACTOR),
  '-': (viewer) => viewer.zoom(1 / ZOOM_FACTOR),
  Home: (viewer) => viewer.reset(),
};

/** The 3D view. three.js is loaded when it first appears. */
export function ModelViewer({ model, messages }: { model?: Model; messages: Messages }): ReactNode {
  const t = translator(messages, useWording().locale);
  const [canvas, hint] = [useRef<HTMLCanvasElement>(null), useId()];
  const [viewer, setViewer] = useState<Viewer | 'noWebgl' | 'failed'>();
  const [display, setDisplay] = useState<Display>({ isCut: false, isApart: false });
  const running = typeof viewer === 'object' ? viewer : undefined;

  useEffect(() => {
    const starting = import('../../client/model/viewer.ts')
      .then(
        ({ startViewer }) =>
          (canvas.current && startViewer(canvas.current)) ?? ('noWebgl' as const),
      )
      .catch(() => 'failed' as const);
    void starting.then(setViewer);
    return () => void starting.then((started) => typeof started === 'object' && started.dispose());
  }, [canvas]);
  useEffect(() => model && running?.show(model, display), [running, model, display]);

  if (typeof viewer === 'string') return <p role="alert">{t(`drawing.view.${viewer}`)}</p>;
  function onKeyDown(event: KeyboardEvent): void {
    const act = KEY_ACTIONS[event.key];
    if (!running || !act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act(running);
  }
  return (
    <div className="model-view" aria-busy={!running}>
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        aria-label={t('drawing.view.title', { size: model?.title ?? '' })}
        aria-describedby={hint}
        onKeyDown={onKeyDown}
      />
      <div className="actions">
        {(['isCut', 'isApart'] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={display[name]}
            onClick={() => setDisplay({ ...display, [name]: !display[name] })}
          >
            {t(`drawing.view.${name}`)}
          </button>
        ))}
        <button
          type="button"
          aria-label={t('drawing.view.nearer')}
          data-repeatable
          onClick={() => running?.zoom(ZOOM_FACTOR)}
        >
          +
        </button>
        <button
          type="button"
          aria-label={t('drawing.view.further')}
          data-repeatable
          onClick={() => running?.zoom(1 / ZOOM_FACTOR)}
        >
          −
        </button>
        <button type="button" onClick={() => running?.reset()}>
          {t('drawing.view.reset')}
        </button>
      </div>
      <p id={hint} className="note">
        {t('drawing.view.hint')}
      </p>
    </div>
  );
}
