import type { Language } from '../i18n/languages.ts';
import type { Messages } from '../i18n/translator.ts';
import { pickMessages, type MessagePrefix } from './messages.ts';
import { pageContext } from './page.ts';

export interface IslandProps {
  language: Language;
  messages: Messages;
  /** A page that calculates passes these from `getPrintedDigits`, to have its results rounded. */
  printedDigits?: string[];
}

type Route = Parameters<typeof pageContext>[0];

/** The strings of an order. On what a hub holds, it says the same as the hub's check. */
export const ORDER_MESSAGES: MessagePrefix[] = [
  'codes',
  'checks.hub.neighbour',
  'checks.hub.unrated',
  'checks.hub.beyond',
  'calculator.error.rounded',
  'calculator.read.rounded',
  'calculator.read.odd',
];

/**
 * Returns the props that every island takes: the page's language and the strings under `prefixes`.
 */
export function islandProps(astro: Route, ...prefixes: MessagePrefix[]): IslandProps {
  const { language } = pageContext(astro);
  return { language, messages: pickMessages(language, ...prefixes) };
}

/** Returns an island's props with the strings of an order's fields and its add button added. */
export function orderFormProps(astro: Route, ...prefixes: MessagePrefix[]): IslandProps {
  return islandProps(
    astro,
    ...ORDER_MESSAGES,
    'calculator.error',
    'calculator.read',
    'parts-list.add',
    ...prefixes,
  );
}

/** Returns an island's props with the strings of the `<Calculator>` frame added. */
export function frameProps(astro: Route, ...prefixes: MessagePrefix[]): IslandProps {
  return islandProps(
    astro,
    'calculator',
    'common.print',
    'parts-list.add',
    ...ORDER_MESSAGES,
    'drawing.controls',
    ...prefixes,
  );
}

/** Returns an island's props with the strings of that frame and of a calculation's steps added. */
export function calculatorProps(astro: Route, ...prefixes: MessagePrefix[]): IslandProps {
  return frameProps(astro, 'steps', ...prefixes);
}
