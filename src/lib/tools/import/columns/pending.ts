import { isDirectDrive, SAME_SPEED } from '../factors.ts';
import type { ListCell, ListColumn, ListRow } from '../model.ts';
import { CHOICE_WORDS, driverNamed, isBlank } from '../words.ts';
import { estimateFigure, lacksUnit } from './values.ts';

const UNIT_QUESTIONS = ['import.ask.inches', 'import.ask.unit', 'import.ask.mixed'];

function namesDriver(columns: ListColumn[], cells: ListCell[]): boolean {
  return columns.some(({ name, namesDrive }, at) => {
    const text = String(cells[at] ?? '');
    return name === 'driver' ? CHOICE_WORDS.driver?.(text) : namesDrive && driverNamed(text);
  });
}

/** Returns true if a row's result rests on the proposal for a column. */
export function restsOnProposal(columns: ListColumn[], at: number, cells: ListCell[]): boolean {
  const [{ name, unit, question } = {}, cell = ''] = [columns[at], cells[at]];
  if (!question || isBlank(cell)) return false;
  if (UNIT_QUESTIONS.includes(question.key)) return lacksUnit(cell);
  if (name === 'stall') return !namesDriver(columns, cells);
  if (name === 'ratio') return !isDirectDrive(String(cell));
  if (name !== 'poles' && name !== 'outputSpeed') return true;

  const speeds = columns.flatMap((other, place) =>
    other.name === 'speed' && !isBlank(cells[place])
      ? estimateFigure(cells[place], 'rpm', other.unit)
      : [],
  );
  if (name === 'poles') return speeds.length === 0;
  const output = estimateFigure(cell, 'rpm', unit);
  return !speeds.some((speed) => Math.abs(speed / output - 1) <= SAME_SPEED);
}

/** Drops each proposal on which no row rests, such as the poles beside a speed. */
export function dropIdleProposals(columns: ListColumn[], rows: ListRow[]): ListColumn[] {
  const kept = columns.map((column, at) => {
    const { name = '', question } = column;
    if (!question || rows.some(({ cells, total }) => !total && restsOnProposal(columns, at, cells)))
      return column;
    const isIdle = ['poles', 'ratio', 'outputSpeed'].includes(name);
    return { ...column, question: undefined, name: isIdle ? undefined : column.name };
  });
  const hasPoles = kept.some(({ name }) => name === 'poles');
  return kept.map((column) =>
    column.name === 'mains' && !column.chosen && !hasPoles
      ? { ...column, name: undefined }
      : column,
  );
}
