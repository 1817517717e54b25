import type { Hold, ListColumn, RowResult } from './model.ts';

/** Says which proposals and remarks the user has accepted. */
export type Acceptance = (hold: Hold, row: number) => boolean;

/** Returns the proposal for a column. Its id changes with the reading, so none is accepted unseen. */
export function proposalFor({ heading, name, unit, question }: ListColumn, at: number): Hold[] {
  if (!question) return [];
  const id = `column ${at} ${name} ${unit}`;
  const about = heading || `#${at + 1}`;
  return [{ ...question, kind: 'proposal', id, about, reading: { at, name, unit } }];
}

/** Gives a result its holds. A pass shows as a review while one is left. */
export function withHolds(result: RowResult, holds: Hold[]): RowResult {
  const provisional = holds.length > 0;
  const { verdict = result.status } = result;
  return {
    ...result,
    holds,
    provisional,
    status: provisional && verdict === 'pass' ? 'review' : verdict,
  };
}

/** Lifts the holds that the user has accepted. Accepting a question does not answer it. */
export function applyAcceptance(result: RowResult, isAccepted: Acceptance): RowResult {
  const { holds = [], row } = result;
  const left = holds.filter((hold) => hold.kind === 'question' || !isAccepted(hold, row));
  if (left.length === holds.length) return result;
  // A column's reading is shown once for the list. What was accepted for a row stays on record.
  const records = holds
    .filter((hold) => !left.includes(hold) && !hold.reading)
    .map(({ kind, key, params, about }) => ({
      key: kind === 'remark' ? ('import.row.accepted' as const) : key,
      params,
      about,
    }));
  return withHolds({ ...result, remarks: [...result.remarks, ...records] }, left);
}
