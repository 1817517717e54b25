import type { Locale } from '../units/format.ts';
import type { MessageKey } from './english.ts';
import { fillTemplate, type Params } from './template.ts';

/** Templates by key, in one language. A page passes its scripts only the ones they use. */
export type Messages = Partial<Record<MessageKey, string>>;

/** What a pure function says, for the caller to put into words. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

export type Translate = (key: MessageKey, params?: Params) => string;

/** A language's strings, and the units that figures are written in. */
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

/** Strings by namespace, as their files hold them, under their dotted keys. */
export function messagesOf(namespaces: Record<string, Record<string, string>>): Messages {
  return Object.fromEntries(
    Object.entries(namespaces).flatMap(([namespace, strings]) =>
      Object.entries(strings).map(([key, text]) => [`${namespace}.${key}`, text]),
    ),
  );
}

/** English with ordinary spaces, so that it can be searched and compared. */
export function plainEnglish(messages: Messages, system: Locale['system']): Translate {
  const translate = translator(messages, { language: 'en', system });
  return (key, params) => translate(key, params).replaceAll('\u00a0', ' ');
}
