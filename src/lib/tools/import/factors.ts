import { normalizeTyped } from '../../units/parse-number.ts';

/** Two speeds within this share of each other are those of one shaft, with and without slip. */
export const SAME_SPEED = 0.05;

const NUMBER = '(\\d+(?:\\.\\d+)?)';
const RATIO = new RegExp(`^(?:i ?=? ?)?(?:1 ?[:/] ?)?${NUMBER}(?: ?[:/] ?1)?$`);

/** Each pattern captures the figure of a role. Of `50/60` Hz the first gives the higher torque. */
const PATTERNS: Record<string, RegExp> = {
  ratio: RATIO,
  poles: /^(\d?[2468]|[1-4]0)(?:\.0+)?(?:[ -]?p\p{L}*\.?)?$/u,
  mains: /^(\d+)(?:\.0+)?(?: ?hz)?(?: ?\/ ?60(?: ?hz)?)?$/,
  peakRatio: new RegExp(`^${NUMBER} ?[x×%]?$`),
};

export const isFactorRole = (role: string): boolean => Object.hasOwn(PATTERNS, role);

/** Reads a gear ratio such as `1:30`, a number of poles, a mains frequency or a peak ratio. */
export function readFactor(role: string, written: string, unit?: string): number | undefined {
  const text = normalizeTyped(written).replace(',', '.');
  if (role === 'ratio' && /^dire[ckt]/.test(text)) return 1;
  const figure = Number(PATTERNS[role]?.exec(text)?.[1]);
  const value = role === 'peakRatio' && (unit === '%' || /%/.test(text)) ? figure / 100 : figure;
  return value >= 1 ? value : undefined;
}

export const isDirectDrive = (ratio: string): boolean => readFactor('ratio', ratio) === 1;
