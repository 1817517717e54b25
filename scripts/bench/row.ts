import type { Browser } from '@playwright/test';

export interface Bench {
  browser: Browser;
  /** The address of a path of the built site. */
  at: (path: string) => string;
  runs: number;
  /** Whether the page of this name is to be measured. */
  wanted: (name: string) => boolean;
}

export interface Row {
  measure: string;
  result: string;
  target: string;
  met: boolean;
}

export function atMost(measure: string, value: number, limit: number, unit: string): Row {
  const result = `${Number(value.toPrecision(value < 100 ? 3 : 4))} ${unit}`.trim();
  return { measure, result, target: `≤ ${limit} ${unit}`.trim(), met: value <= limit };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
