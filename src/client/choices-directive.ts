import type { ClientDirective } from 'astro';
import { CHOICE_NAMES } from '../lib/coupling/choices.ts';
import { storeLineBeforeHydration } from './early-line.ts';
import { onPageOrderChange } from './page-order.ts';

const ISLANDS = 'astro-island[client=choices]';

const builderReady = new Promise<void>((resolve) => onPageOrderChange(resolve));

function waitForFirstUse(): Promise<void> {
  return new Promise((resolve) => {
    const query = new URLSearchParams(location.search);
    if (CHOICE_NAMES.some((name) => query.has(name))) resolve();
    for (const type of ['pointerdown', 'focusin', 'input', 'click']) {
      const listener = ({ target }: Event): void => {
        if (target instanceof Element && target.closest(ISLANDS)) resolve();
      };
      addEventListener(type, listener, { capture: true });
    }
  });
}

/**
 * Implements `client:choices`. A size page's islands hydrate together, at the first use of any of
 * them or when the address holds choices. A click made before that is replayed afterwards.
 */
const choicesDirective: ClientDirective = async (load, _options, island) => {
  const pressed: { button: HTMLElement; removeLine?: () => void }[] = [];
  const deferClick = (event: Event): void => {
    const button = event.target instanceof Element && event.target.closest('button');
    if (!button) return;
    event.stopImmediatePropagation();
    // The script that drops the second click of a double click may not have loaded yet.
    if (event instanceof MouseEvent && event.detail > 1) return;
    pressed.push({ button, removeLine: storeLineBeforeHydration(button) });
  };
  island.addEventListener('click', deferClick, { capture: true });
  island.addEventListener('astro:hydration-error', () => (island.dataset.failed = ''));
  await waitForFirstUse();
  const hydrate = await load();
  await Promise.all([hydrate(), builderReady]);
  island.removeEventListener('click', deferClick, { capture: true });
  for (const { button, removeLine } of pressed) {
    removeLine?.();
    button.click();
  }
};

export default choicesDirective;
