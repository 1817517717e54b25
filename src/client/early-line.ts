import { CHOICE_NAMES, ENDS, NUMBER_CHOICES } from '../lib/coupling/choices.ts';
import type { ListLine } from '../lib/tools/parts-list/line.ts';
import { keepLine } from '../lib/tools/parts-list/store.ts';
import { withImpliedInches } from '../lib/units/rounded-inches.ts';
import { touchedEntries } from './touched-entries.ts';
import { unitSystem } from './unit-system.ts';

/** Converts a figure typed with the page language's decimal mark to one with a point. */
const toDecimalPoint = (text: string): string =>
  document.documentElement.lang === 'en'
    ? text
    : text.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ','));

/**
 * Stores a parts-list line whose add button was pressed before it hydrated, because the visitor may
 * leave the page before then. The choices are not checked here; the list warns of a wrong one.
 * Returns a function that removes the line again.
 */
export function storeLineBeforeHydration(button: HTMLElement): (() => void) | undefined {
  if (!button.dataset.line) return undefined;
  const line = JSON.parse(button.dataset.line) as ListLine;
  const query = new URLSearchParams(location.search);
  const typed = touchedEntries();
  for (const name of NUMBER_CHOICES) typed[name] &&= toDecimalPoint(typed[name]);
  for (const { bore } of ENDS) typed[bore] &&= withImpliedInches(typed[bore], unitSystem());
  for (const name of CHOICE_NAMES) {
    const value = typed[name] ?? query.get(name);
    if (value) line.choices[name] = value;
  }
  try {
    return keepLine(localStorage, line);
  } catch {
    // The button reports the storage error once it has hydrated.
    return undefined;
  }
}
