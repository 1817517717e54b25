import type { Message } from '../../i18n/translator.ts';
import type { CellValue } from './duplicates.ts';
import type { Hold, ListColumn, RowRemark } from './model.ts';
import { MAX_NAME_LENGTH } from './names.ts';

/** A finding about one input falls away once the user has changed that input. */
export type AboutInput<Finding> = Finding & { input?: string };

/** This is what a row's cells say, before they are put together as a drive. */
export interface RowFindings {
  /** The cells' values are keyed by their role. */
  given: Map<string, CellValue[]>;
  /** These texts are read for machines, drivers and gearing. */
  names: { column: ListColumn; text: string }[];
  /** These texts stood in a column of an input, and are kept as notes. */
  notes: string[];
  errors: AboutInput<RowRemark>[];
  /** A hold also falls away if another cell gives the input that `unless` names. */
  holds: AboutInput<Hold & { unless?: string }>[];
  remarks: AboutInput<RowRemark>[];
}

/**
 * Returns two 32-bit hashes in the manner of FNV-1a. The browser stores the id of each accepted
 * remark, and has no room for the texts of a long list.
 */
function digest(text: string): string {
  return [0x01000193, 0x5bd1e995]
    .map((multiplier) => {
      let hash = 0x811c9dc5;
      for (const sign of text) hash = Math.imul(hash ^ (sign.codePointAt(0) ?? 0), multiplier);
      return (hash >>> 0).toString(36);
    })
    .join('-');
}

/** Makes a hold about a cell's text. Rows with the same text in that column share its id. */
export function holdOn(
  kind: Hold['kind'],
  key: Message['key'],
  column: ListColumn,
  text: string,
): Hold {
  const about = column.heading === text ? undefined : column.heading;
  return { kind, key, params: { text }, about, id: digest(`${key} ${column.heading} ${text}`) };
}

export const remarkOn = (column: ListColumn, text: string): Hold =>
  holdOn('remark', 'import.row.remark', column, text);

export function addValue({ given }: RowFindings, role: string, value: CellValue): void {
  given.set(role, [...(given.get(role) ?? []), value]);
}

export function addName({ names }: RowFindings, column: ListColumn, text: string): void {
  names.push({ column, text: text.slice(0, MAX_NAME_LENGTH) });
}
