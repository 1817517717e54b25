import type { MessageKey } from '../i18n/english.ts';
import type { Params } from '../i18n/template.ts';
import type { Message } from '../i18n/translator.ts';
import type { Quantity } from '../units/format.ts';
import type { Unit } from '../units/units.ts';

/** `review` means that the catalogue cannot answer. */
export type Verdict = 'pass' | 'review' | 'fail';

export const VERDICT_ORDER: Record<Verdict, number> = { pass: 0, review: 1, fail: 2 };

/** `skipped` means that the user left the input out. */
export type Status = Verdict | 'skipped';

/** A step is one line of working: `symbol = formula = the formula with its numbers = result`. */
export interface Step {
  /** The symbol has `_` before a subscript: `T_S`. */
  symbol: string;
  /** The name is set only where it differs from the symbol's usual one in `step-names.ts`. */
  name?: MessageKey;
  /**
   * The formula is a template whose placeholders are symbols: `{T_K} · {S_θ}`. It is shown once
   * with the symbols and once with `values` put in. A factor read from a table has no formula.
   */
  formula?: string;
  /** This formula replaces the other in inch units, where a constant such as 9550 differs. */
  inchFormula?: string;
  values?: Params;
  result: Quantity;
  /** The source says where the figure came from. */
  source?: Message;
  /** True if the rule or value is our own, because the catalogue has none. */
  assumption?: boolean;
  /** The figure is published under this name, as `data-output` and in the package's results. */
  output?: string;
}

/** The id of a check in any tool. It is published as `data-check` and in the package's results. */
export type CheckId =
  // Torque against the coupling's ratings.
  | 'nominal'
  | 'peak'
  | 'acceleration'
  | 'resonance'
  | 'alternating'
  | 'starts'
  // The connection to the motor shaft (1) and to the driven shaft (2).
  | `${'bore' | 'hub' | 'key' | 'shaft'}-${1 | 2}`
  | 'inner-hub'
  | 'keyway'
  | 'flange'
  // Operating conditions.
  | 'speed'
  | 'brake'
  | 'temperature'
  // The drive itself, whichever coupling is chosen.
  | 'load'
  | 'frame'
  | 'braking'
  | 'vibration'
  // Misalignment.
  | 'misalignment'
  | 'axial'
  | 'radial'
  | 'angular'
  | 'sum'
  | 'reference-speed'
  // The distance between the shafts.
  | 'distance'
  | 'length'
  | 'bending-speed'
  // The user's requirements.
  | 'backlash'
  | 'atex'
  | 'maintenance'
  | 'envelope-diameter'
  | 'envelope-length'
  // Torque limiters, keyless bushes and universal joints.
  | 'springs'
  | 'axial-load'
  | 'torque'
  | 'angle';

export interface Check {
  id: CheckId;
  title: Message;
  status: Status;
  /** The rule states in symbols what must hold: `T_KN ≥ T_K · S_θ · S_D`. */
  rule?: string;
  demand?: number;
  capacity?: number;
  unit: Unit;
  steps: Step[];
  /** The remarks say why the check failed, what to ask SIT, or which input is missing. */
  remarks: Message[];
  /** This input, named as in the page's address, would settle the check. */
  needs?: string;
}

export interface Assessment {
  verdict: Verdict;
  checks: Check[];
  /** Conditions are what the catalogue leaves to the user. They never alter the verdict. */
  conditions: Message[];
  assumptions: Message[];
}

const NOISE = 1e-9;

/** Tests `demand ≤ limit`, ignoring floating-point noise. NaN gives false. */
export function atMost(demand: number, limit: number): boolean {
  return demand <= limit + NOISE * Math.abs(limit);
}

/** Tests `demand < limit`. A demand that differs from the limit only by noise is not below it. */
export function below(demand: number, limit: number): boolean {
  return demand < limit - NOISE * Math.abs(limit);
}

/** True if a check has both figures, and its demand exceeds its capacity. */
export function isAboveLimit({ demand = 0, capacity = Infinity }: Check): boolean {
  return !atMost(demand, capacity);
}

export function verdictOf(checks: Pick<Check, 'status'>[]): Verdict {
  if (checks.some(({ status }) => status === 'fail')) return 'fail';
  return checks.some(({ status }) => status === 'review') ? 'review' : 'pass';
}

/** Collects the assumptions that appear in the working of these checks, each once. */
export function collectAssumptions(checks: Check[]): Message[] {
  const assumed: Message[] = [];
  for (const { steps } of checks) {
    for (const { assumption, source } of steps) {
      if (assumption && source && !assumed.includes(source)) assumed.push(source);
    }
  }
  return assumed;
}
