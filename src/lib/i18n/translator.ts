import type { Locale } from '../units/format.ts';
import type { MessageKey } from './english.ts';
import { fillTemplate, type Params } from './template.ts';

/** Maps message keys to their templates in one language. */
export type Messages = Partial<Record<MessageKey, string>>;

/** Pure functions return a message in place of text, and the caller translates it. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

export type Translate = (key: MessageKey, params?: Params) => string;

/** Holds the user's language and units, and the translator for them. */
export interface Wording {
  locale: Locale;
  t: Translate;
}

export function templateOf(messages: Messages, key: MessageKey): string {
  const template = messages[key];
  if (template === undefined) throw new Error(`The string "${key}" is missing.`);
  return template;
}

export function translator(messages: Messages, locale: Locale): Translate {
  return (key, params) => fillTemplate(templateOf(messages, key), locale, params);
}

/** Flattens the strings of several namespaces into one map keyed by `namespace.key`. */
export function flattenMessages(namespaces: Record<string, Record<string, string>>): Messages {
  return Object.fromEntries(
    Object.entries(namespaces).flatMap(([namespace, strings]) =>
      Object.entries(strings).map(([key, text]) => [`${namespace}.${key}`, text]),
    ),
  );
}

/**
 * Returns an English translator without non-breaking spaces, so its text can be searched. It rounds
 * every figure to four digits, apart from nominal sizes such as those of an order.
 */
export function plainEnglish(messages: Messages, system: Locale['system']): Translate {
  const translate = translator(messages, { language: 'en', system, givenDigits: [] });
  return (key, params) => translate(key, params).replaceAll('\u00a0', ' ');
}
