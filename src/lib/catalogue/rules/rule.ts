import { numberOf } from '../access.ts';
import type { SourceTable } from '../folders.ts';
import type { Meaning } from '../meanings.ts';
import type { Cell, Column, Row, Size } from '../model.ts';
import type { SourceSeries } from '../series.ts';

export interface RuleInput {
  tables: SourceTable[];
  series: SourceSeries[];
}

export interface Finding {
  /** The figures that disagree. The first is reported; an erratum on any can waive the rule. */
  cells: (Cell | undefined)[];
  problem: string;
}

export interface Rule {
  /** What an erratum lists under `waives`. */
  name: string;
  advice: string;
  check: (input: RuleInput) => Finding[];
}

/** Figures that describe one thing: a table's row, or a size. */
export interface Subject {
  columns: Column[];
  row: Row;
}

export const allSizes = ({ series }: RuleInput): Size[] => series.flatMap(({ sizes }) => sizes);

export function subjectOf({ figures }: Size): Subject {
  return { columns: Object.values(figures), row: figures };
}

export const sizeSubjects = (input: RuleInput): Subject[] => allSizes(input).map(subjectOf);

export function allSubjects(input: RuleInput): Subject[] {
  const rows = input.tables.flatMap(({ columns, rows }) => rows.map((row) => ({ columns, row })));
  return [...rows, ...sizeSubjects(input)];
}

export interface Reading {
  column: Column;
  cell: Cell;
  value: number;
}

/** The subject's numbers with this meaning, one for each variant. */
export function readings({ columns, row }: Subject, meaning: Meaning): Reading[] {
  return columns.flatMap((column) => {
    const cell = column.meaning === meaning ? row[column.key] : undefined;
    const value = numberOf(cell);
    return cell && value !== undefined ? [{ column, cell, value }] : [];
  });
}

/** The number with this meaning that goes with a reading: of the same variant, else of none. */
export function partner(
  subject: Subject,
  { column }: Reading,
  meaning: Meaning,
): Reading | undefined {
  const all = readings(subject, meaning);
  return (
    all.find((each) => each.column.variant === column.variant) ??
    all.find((each) => each.column.variant === undefined)
  );
}
