import type { UnitSystem } from '../lib/units/units.ts';

const STORAGE_KEY = 'sit-couplings:units';
const CHANGE_EVENT = 'unitsystemchange';

function storedChoice(): string | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? 'metric';
  } catch {
    return undefined;
  }
}

/** A page keeps its own copy of the choice, so that all of its parts change at the same moment. */
export function unitSystem(): UnitSystem {
  const choice = (document.documentElement.dataset.units ??= storedChoice() ?? 'metric');
  return choice === 'inch' ? 'inch' : 'metric';
}

function switchPageTo(choice: string): void {
  document.documentElement.dataset.units = choice;
  dispatchEvent(new Event(CHANGE_EVENT));
}

export function setUnitSystem(system: UnitSystem): void {
  try {
    localStorage.setItem(STORAGE_KEY, system);
  } catch {
    // Without storage, the choice lasts only as long as the page.
  }
  switchPageTo(system);
}

/** Follows a switch that is made in another tab, or on a page from which Back returns to this one. */
export function followOtherPages(): void {
  for (const type of ['storage', 'pageshow']) {
    addEventListener(type, () => {
      const stored = storedChoice();
      if (stored && stored !== unitSystem()) switchPageTo(stored);
    });
  }
}

/** Returns the function that ends the subscription, as `useSyncExternalStore` expects. */
export function onUnitSystemChange(listener: () => void): () => void {
  addEventListener(CHANGE_EVENT, listener);
  return () => removeEventListener(CHANGE_EVENT, listener);
}
