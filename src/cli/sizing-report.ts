import { createDriveRowSizer } from '../lib/tools/import/drive-rows.ts';
import { applyAcceptance } from '../lib/tools/import/holds.ts';
import type { ListColumn, CustomerList, Hold, RowResult } from '../lib/tools/import/model.ts';
import { columnTitle, holdText, proposalText, remarkTexts } from '../lib/tools/import/report.ts';
import { unitOfRole } from '../lib/tools/import/inputs.ts';
import { UNITS } from '../lib/units/units.ts';
import type { Message } from '../lib/i18n/translator.ts';
import { queryString } from '../lib/i18n/url.ts';
import { codeIndex } from '../package/data/codes.ts';
import { base, revision } from '../package/data/edition.ts';
import { machineNames } from '../package/data/machines.ts';
import { selection } from '../package/data/sizing.ts';
import { translatorFor } from '../package/english.ts';
import { messageText, partText } from '../package/words.ts';

export interface SizedRow {
  /** Rows are numbered from 1, as in a spreadsheet. */
  row: number;
  /** The note holds the text of the row's reference and note columns. */
  note: string;
  status: RowResult['status'];
  /** This is true if the row is hidden in its workbook. */
  hidden: boolean;
  quantity: number;
  coupling: { id: string; title: string; spider: string | null } | null;
  /** The parts and their quantities are for one coupling. */
  parts: { quantity: number; code: string | null; description: string }[];
  /** These keep the row from passing. Their texts also come first among the remarks. */
  holds: { kind: Hold['kind']; text: string }[];
  remarks: string[];
  skipped: string[];
  conditions: string[];
  assumptions: string[];
  /** The link opens the page with the full working, for the drive as it was understood. */
  link: string | null;
}

export interface ReportedColumn {
  /** Columns are numbered from 1, as `--column` takes them. */
  column: number;
  heading: string;
  /** The column was read as this input of the selector. */
  input: string | null;
  /** This unit applies to the column's figures that have none of their own. */
  unit: string | null;
  values: string[];
  /** While there is a question, `input` and `unit` are a proposal, and its rows cannot pass. */
  question: string | null;
}

/** `select --json` prints this report. Fields may be added, but none may be changed or removed. */
export interface SizingReport {
  revision: string;
  notices: string[];
  columns: ReportedColumn[];
  rows: SizedRow[];
}

export interface Accepted {
  acceptProposals?: boolean;
  acceptRemarks?: boolean;
}

/** Each notice tells the user how to settle one kind of hold. */
const HOW_TO_SETTLE: Record<Hold['kind'], string> = {
  proposal:
    "Rows that wait for a proposal: {count}. Accept all with --accept-proposals, or read a column in another way with --column 'HEADING=INPUT[:UNIT]' or --column 'HEADING=ignore'.",
  remark:
    'Rows with a remark that is not read: {count}. If none bears on the coupling, accept them with --accept-remarks.',
  question:
    "Rows with a question that no flag accepts: {count}. Answer it in the list. To have a column's words left unread, use --column 'HEADING=note'.",
};

const t = translatorFor('metric');

const distinctTexts = (messages: Message[] = []): string[] => [
  ...new Set(messages.map((message) => messageText(message))),
];

function reportRow(result: RowResult): SizedRow {
  const { row, note, status, quantity, article, parts = [], link } = result;
  return {
    row,
    note,
    status,
    hidden: result.hidden ?? false,
    quantity,
    coupling: article
      ? { id: article.size, title: article.title, spider: article.choices.spider ?? null }
      : null,
    parts: parts.map((part) => ({
      quantity: part.quantity,
      code: part.code ?? null,
      description: partText(part),
    })),
    holds: (result.holds ?? []).map((hold) => ({ kind: hold.kind, text: holdText(hold, t) })),
    remarks: remarkTexts({ ...result, skipped: [] }, t),
    skipped: distinctTexts(result.skipped),
    conditions: distinctTexts(result.conditions),
    assumptions: distinctTexts(result.assumptions),
    link: link ? `${base}${link.path.slice(1)}?${queryString(link.query)}` : null,
  };
}

function reportColumn(
  { heading, name, unit, samples, question }: ListColumn,
  at: number,
): ReportedColumn {
  const kind = unitOfRole(name);
  return {
    column: at + 1,
    heading,
    input: name ?? null,
    unit: (kind !== undefined && (unit ?? UNITS[kind].label)) || null,
    values: samples,
    question: question ? `${messageText(question)} ${proposalText({ name, unit }, t)}` : null,
  };
}

function listHowToSettle(rows: SizedRow[]): string[] {
  return Object.entries(HOW_TO_SETTLE).flatMap(([kind, notice]) => {
    const count = rows.filter(({ holds }) => holds.some((hold) => hold.kind === kind)).length;
    return count > 0 ? notice.replace('{count}', String(count)) : [];
  });
}

export function sizingReport(
  list: CustomerList,
  { acceptProposals = false, acceptRemarks = false }: Accepted = {},
): SizingReport {
  const sizeRow = createDriveRowSizer(list, { ...selection, machineNames }, codeIndex);
  const isAccepted = ({ kind }: Hold): boolean =>
    kind === 'proposal' ? acceptProposals : acceptRemarks;
  const rows = list.rows.map((row) => reportRow(applyAcceptance(sizeRow(row), isAccepted)));
  const columns = list.columns.map((column, at) =>
    reportColumn(acceptProposals ? { ...column, question: undefined } : column, at),
  );
  const questions = list.columns.flatMap((column, at) => {
    const question = columns[at]?.question;
    return question ? `${columnTitle(column, at)}: ${question}` : [];
  });
  const notices = [...distinctTexts(list.notices), ...questions, ...listHowToSettle(rows)];
  return { revision, notices, columns, rows };
}
