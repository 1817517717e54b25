import { distinct } from '../../../collections.ts';
import { filledCells, isFigure } from '../header.ts';
import { readHeading } from '../headings/read.ts';
import { unitOfInput } from '../../../engineering/coupling/drive.ts';
import type { ListColumn, ListRow } from '../model.ts';
import { holdsFigure, namesGearing } from '../names.ts';
import { truncate } from '../report.ts';
import { CHOICE_WORDS, driverNamed, speaksOfAtex } from '../words.ts';
import { countWords } from './harmless.ts';
import { propose } from './facts.ts';
import { startsWithFigure } from './values.ts';

const MAX_STATEMENTS = 20;
/** Among the drives, a line with this many words is a footnote and no section's name. */
const FOOTNOTE_WORDS = 4;

/** A title that starts in this way is a sentence about the drives. */
const GENERAL_RULE = /^(?:\*|n\.?b\b|(?:all|alle|tous|toutes|tod[oa]s|tutt[ie])(?: \S+){3})/i;

/** A statement becomes a column that has the same value in every row that it holds for. */
interface Statement {
  column: Omit<ListColumn, 'samples'>;
  value: string;
  /** A section's name holds only for the rows between these two numbers. */
  section?: [after: number, before: number];
}

/** Reads a line of text like a name, unless it is prose or holds a figure, and so is a remark. */
function readLine(text: string, isProse: boolean): Statement[] {
  if (driverNamed(text) || namesGearing(text) || speaksOfAtex(text)) {
    const column = { heading: text, ...propose('statement', 'reference'), namesDrive: true };
    return [{ column, value: text }];
  }
  return isProse || holdsFigure(text)
    ? [{ column: { heading: text, name: 'note' }, value: text }]
    : [];
}

function readTitle(text: string): Statement[] {
  const [, label = '', value = ''] = /^([^:=]+?)\s*[:=][:\s]*(.+)$/s.exec(text) ?? [];
  const { name = '', unit, technical } = readHeading(label);
  if (unitOfInput(name) === undefined ? CHOICE_WORDS[name]?.(value) : startsWithFigure(value))
    return [{ column: { heading: label, name, unit }, value }];
  return name === 'none' && !speaksOfAtex(value)
    ? []
    : readLine(text, name === 'note' || technical || GENERAL_RULE.test(text));
}

/** Keeps a list narrow: the statements beyond the limit are joined into one remark. */
function limitStatements(all: Statement[]): Statement[] {
  if (all.length <= MAX_STATEMENTS) return all;
  const rest = distinct(all.slice(MAX_STATEMENTS).map(({ column }) => column.heading));
  const text = truncate(rest.join(' · '));
  return [
    ...all.slice(0, MAX_STATEMENTS),
    { column: { heading: text, name: 'note' }, value: text },
  ];
}

function findStatements(titles: ListRow[], rows: ListRow[]): Statement[] {
  const above = titles.flatMap((row) => {
    const cells = distinct(filledCells(row)).map(String);
    const pairs = cells.join('\t').replace(/:\t/g, ': ').split('\t');
    const texts = pairs.length === 2 && !pairs[0]?.includes(':') ? [cells.join(': ')] : pairs;
    return texts.flatMap(readTitle);
  });
  const lines = rows.flatMap((row) => {
    const [text, ...others] = distinct(filledCells(row));
    const isLine = typeof text === 'string' && others.length === 0 && !isFigure(text);
    return isLine && !row.fault && !row.total ? { text, number: row.number } : [];
  });
  const between = lines.flatMap(({ text, number }, at): Statement[] => {
    const isProse = countWords(text) >= FOOTNOTE_WORDS || /^\*|:/.test(text);
    // It is unknown which rows a footnote is about, so it holds for all of them.
    if (isProse || number === rows.at(-1)?.number) return readLine(text, isProse);
    const before = lines[at + 1]?.number ?? Infinity;
    return readLine(text, false).map((each) => ({ ...each, section: [number, before] }));
  });
  return limitStatements([...above, ...between]);
}

/**
 * Adds a column for each thing that a list says of all its drives, above the header or on a line of
 * its own, such as "Ambient: 60 °C".
 */
export function addStatements(
  titles: ListRow[],
  rows: ListRow[],
  columns: ListColumn[],
): { columns: ListColumn[]; rows: ListRow[] } {
  const stated = findStatements(titles, rows);
  if (stated.length === 0) return { columns, rows };
  const extend = ({ cells, number }: ListRow): ListRow['cells'] => [
    ...columns.map((_, at) => cells[at] ?? ''),
    ...stated.map(({ value, section: [after, before] = [0, Infinity] }) =>
      number > after && number < before ? value : '',
    ),
  ];
  return {
    columns: [...columns, ...stated.map(({ column }) => ({ ...column, samples: [] }))],
    rows: rows.map((row) => (row.fault ? row : { ...row, cells: extend(row) })),
  };
}
