import { isRecord } from '../../collections.ts';
import type { Choices } from '../../coupling/choices.ts';
import { choiceTexts } from '../../coupling/links.ts';
import type { Language } from '../../i18n/languages.ts';
import type { Message } from '../../i18n/translator.ts';
import type { Query } from '../../i18n/url.ts';

/** The version of a stored line and of a shared link. Every later release must read this one. */
export const LIST_FORMAT_VERSION = 1;

export const MAX_LINES = 1000;
const MAX_PIECES = 999_999;

/** What is ordered. It holds no words, so a list reads in any language. */
export interface Article {
  /** `<family>/<series>/<size>`. */
  size: string;
  /** The size's title is kept to name it, should it ever leave the catalogue. */
  title: string;
  /** The order code of a single part. Without one, the article is a complete coupling. */
  code?: string;
  /** The kind of a single part that its code does not fully describe. Its `choices` then count. */
  part?: string;
  /** A complete coupling's choices, by their names in `Choices`, with figures as a link writes them. */
  choices: Record<string, string>;
}

export interface ListLine extends Article {
  quantity: number;
  note: string;
}

const SIZE_ID = /^[a-z\d][a-z\d.-]*(?:\/[a-z\d][a-z\d.-]*){2}$/;

export function isQuantity(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= MAX_PIECES;
}

export const BAD_QUANTITY: Message = {
  key: 'parts-list.code.quantity',
  params: { most: MAX_PIECES },
};

/**
 * Reads a number of pieces, whose thousands may be set apart as the language does: `1,000` in
 * English, `1.000` in the others, `1 000` in all. The other mark is a decimal mark, and is refused.
 */
export function readQuantity(text: string, language: Language): number | undefined {
  const grouped = language === 'en' ? /^[1-9]\d{0,2}[\s'’,]\d{3}$/ : /^[1-9]\d{0,2}[\s'’.]\d{3}$/;
  const typed = text.trim();
  const digits = grouped.test(typed) ? typed.replace(/\D/, '') : typed;
  return /^\d+$/.test(digits) && isQuantity(Number(digits)) ? Number(digits) : undefined;
}

export const isTextRecord = (value: unknown): value is Record<string, string> =>
  isRecord(value) && Object.values(value).every((each) => typeof each === 'string');

/** Reads a line from storage or a link, if the value is a valid one. */
export function lineFrom(value: unknown): ListLine | undefined {
  if (!isRecord(value)) return undefined;
  const { size, title, code, part, choices, quantity, note } = value;
  if (typeof size !== 'string' || !SIZE_ID.test(size) || !isQuantity(quantity)) return undefined;
  if (typeof title !== 'string' || typeof note !== 'string' || !isTextRecord(choices))
    return undefined;
  if (code !== undefined && typeof code !== 'string') return undefined;
  if (part !== undefined && typeof part !== 'string') return undefined;
  return { size, title, code, part, choices, quantity, note };
}

/** A complete coupling, with those of the choices that are made. */
export function couplingArticle(
  size: string,
  title: string,
  choices: Choices | Query = {},
): Article {
  return { size, title, choices: choiceTexts(choices) };
}

/** Lines with the same identity may be counted together. */
export function identityOf({ size, code, choices, note }: ListLine): string {
  return JSON.stringify([size, code, Object.entries(choices).sort(), note]);
}
