import { statusLabel } from '../lib/tools/import/model.ts';
import { translatorFor } from '../package/english.ts';
import { truncate } from '../lib/tools/import/report.ts';
import type { ReportedColumn, SizedRow, SizingReport } from './sizing-report.ts';

const t = translatorFor('metric');
const MAX_NOTE_LENGTH = 30;

/** A customer's cell may hold line breaks, or codes that a terminal would obey. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

function alignColumns(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, at) =>
    Math.max(...rows.map((row) => row[at]?.length ?? 0)),
  );
  return rows.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
}

function summaryCells({ row, note, status, hidden, quantity, coupling }: SizedRow): string[] {
  return [
    hidden ? `${row} (hidden)` : String(row),
    truncate(note, MAX_NOTE_LENGTH),
    t(statusLabel(status)),
    coupling?.title ?? '',
    coupling?.spider ?? '',
    coupling ? String(quantity) : '',
  ];
}

function detailLines({ row, note, parts, remarks, skipped, link }: SizedRow): string[] {
  const lines = [
    ...parts.map(({ quantity, code, description }) =>
      code ? `${quantity} × ${code} (${description})` : `${quantity} × ${description}`,
    ),
    ...remarks,
    ...(skipped.length > 0 ? [t('calculator.named.skipped', { checks: skipped.join('; ') })] : []),
    ...(link ? [`Working: ${link}`] : []),
  ];
  return [`Row ${row}${note && `: ${note}`}`, ...lines.map((line) => `  ${line}`)];
}

/** Prints each condition or assumption once, with the rows that it applies to. */
function sharedNoteLines(rows: SizedRow[], kind: 'conditions' | 'assumptions'): string[] {
  const byText = new Map<string, number[]>();
  for (const row of rows) {
    for (const text of row[kind]) if (!byText.get(text)?.push(row.row)) byText.set(text, [row.row]);
  }
  const lines = [...byText].map(
    ([text, numbers]) => `  ${numbers.length > 1 ? 'Rows' : 'Row'} ${numbers.join(', ')}: ${text}`,
  );
  return lines.length > 0 ? [t(`calculator.${kind}`), ...lines] : [];
}

function columnLines(columns: ReportedColumn[]): string[] {
  const lines = columns
    .filter(({ heading, values }) => heading || values.length > 0)
    .map(({ column, heading, input, unit, values, question }) => [
      `#${column}`,
      truncate(heading, MAX_NOTE_LENGTH),
      `${input ?? 'ignore'}${question ? '?' : ''}`,
      unit ?? '',
      values.join(' | '),
    ]);
  return alignColumns([['Column', 'Heading', 'Read as', 'Unit', 'First values'], ...lines]);
}

/** Formats a report as a table with one line per drive, followed by parts and remarks. */
export function sizingTable({ revision, notices, columns, rows }: SizingReport): string {
  const header = ['Row', 'Drive', 'Status', 'Coupling', 'Spider', 'Pieces'];
  return [
    notices,
    columnLines(columns),
    alignColumns([header, ...rows.map(summaryCells)]),
    ...rows.map(detailLines),
    sharedNoteLines(rows, 'conditions'),
    sharedNoteLines(rows, 'assumptions'),
    [`Data revision ${revision}`],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => oneLine(line).trimEnd()).join('\n'))
    .join('\n\n');
}
