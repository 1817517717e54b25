import type { Language } from '../../i18n/languages.ts';
import type { Message, Translate } from '../../i18n/translator.ts';
import { type ListLine, orderLineTexts } from '../parts-list/index.ts';
import { spreadsheetCsv } from '../../tabular/write.ts';
import { SEPARATORS } from '../../units/format.ts';
import { labelOf } from './inputs.ts';
import {
  statusLabel,
  type Hold,
  type ListColumn,
  type RowRemark,
  type RowResult,
} from './model.ts';

const STATUSES = ['found', 'pass', 'review', 'fail', 'error', 'described', 'unrelated'] as const;

/** Shortens a text for the screen. The export keeps every cell whole. */
export const truncate = (text: string, maxLength = 300): string =>
  text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;

export const columnTitle = ({ heading }: ListColumn, at: number): string =>
  truncate(heading, 80) || `#${at + 1}`;

export function summariseResults(results: RowResult[], t: Translate): string {
  const counts = STATUSES.flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count > 0 ? t('import.count', { status: t(statusLabel(status)), count }) : [];
  });
  return t('import.done', { total: results.length, counts: counts.join(', ') });
}

/** Returns the lines to add to the parts list. Hidden and provisional rows are left out. */
export function partsListLines(results: RowResult[], t: Translate): ListLine[] {
  return results.flatMap(({ article, quantity, note, status, hidden, provisional }) => {
    if (hidden || provisional) return [];
    const notes = [note, status === 'review' ? t('import.toReview') : ''];
    return article ? { ...article, quantity, note: notes.filter(Boolean).join(' · ') } : [];
  });
}

const translate = (t: Translate, { key, params }: Message): string => t(key, params);

/** Joins messages into one text, without repeats. */
export function joinMessages(messages: Message[] | undefined, t: Translate): string {
  return [...new Set(messages?.map((each) => translate(t, each)))].join(' ');
}

function withSubject(text: string, about: RowRemark['about'], t: Translate): string {
  if (!about) return text;
  const subject = typeof about === 'string' ? truncate(about, 80) : translate(t, about);
  return t('import.row.about', { about: subject, text });
}

export const roleText = (role: string, t: Translate): string => t(labelOf(role)).replace('_', '');

/** Says how a proposal would have a column read. */
export function proposalText(
  { name, unit }: Pick<ListColumn, 'name' | 'unit'>,
  t: Translate,
): string {
  if (!name) return t('import.proposal.ignore');
  return t('import.proposal.read', { role: roleText(name, t) + (unit ? ` [${unit}]` : '') });
}

export function holdText(hold: Hold, t: Translate): string {
  const proposal = hold.reading ? ` ${proposalText(hold.reading, t)}` : '';
  return withSubject(translate(t, hold) + proposal, hold.about, t);
}

/** Returns what holds a row and its other remarks as sentences, then the checks that were skipped. */
export function remarkTexts(result: RowResult, t: Translate): string[] {
  const { holds = [], remarks, skipped = [] } = result;
  const texts = [
    ...holds.map((hold) => holdText(hold, t)),
    ...remarks.map((remark) => withSubject(translate(t, remark), remark.about, t)),
  ];
  const checks = skipped.map((title) => translate(t, title)).join('; ');
  return checks ? [...texts, t('calculator.named.skipped', { checks })] : texts;
}

/** Describes what to order for one piece, with a line for each part. */
export function partTexts({ article, parts = [] }: RowResult, t: Translate): string[] {
  return orderLineTexts(parts, article?.code, 1, t);
}

/** Writes every row as CSV, with the customer's own cells and the result beside them. */
export function resultsCsv(
  columns: ListColumn[],
  results: RowResult[],
  t: Translate,
  language: Language,
  addressOf: (link: NonNullable<RowResult['link']>) => string,
): string {
  const width = results.reduce((most, { cells }) => Math.max(most, cells.length), columns.length);
  const padded = (cells: string[]): string[] =>
    Array.from({ length: width }, (_, at) => cells[at] ?? '');
  const sized = results.some(({ conditions }) => conditions);
  const header = [
    t('parts-list.column.row'),
    ...padded(columns.map(({ heading }) => heading)),
    ...(['status', 'result', 'pieces', 'parts', 'remarks'] as const).map((name) =>
      t(`parts-list.column.${name}`),
    ),
    ...(sized ? [t('calculator.conditions'), t('calculator.assumptions')] : []),
    t('parts-list.column.link'),
  ];
  const rows = results.map((result) => [
    result.row,
    ...padded(
      result.cells.map((cell) =>
        typeof cell === 'number' ? String(cell).replace('.', SEPARATORS[language].decimal) : cell,
      ),
    ),
    t(statusLabel(result.status)),
    result.name ?? '',
    result.article ? result.quantity : '',
    partTexts(result, t).join(' + '),
    remarkTexts(result, t).join(' '),
    ...(sized ? [joinMessages(result.conditions, t), joinMessages(result.assumptions, t)] : []),
    result.link ? addressOf(result.link) : '',
  ]);
  return spreadsheetCsv([header, ...rows], language);
}
