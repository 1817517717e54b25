import type { Message } from '../i18n/translator.ts';
import { dropFloatError, formatInches, MM_PER_INCH, type UnitSystem } from './units.ts';

/** A shaft that is a whole number of 32nds of an inch, or of millimetres. */
export interface NominalShaft {
  /** The diameter is in mm. */
  value: number;
  /** `1 3/8 in` or `35 mm`. It reads back as this shaft in every language and unit system. */
  text: string;
}

/** Holds what a shaft's decimal inch figure stands for. It has a `value` or an `error`. */
export interface InchShaftReading {
  /** The diameter is in mm. */
  value?: number;
  /** This names the one shaft that the figure was rounded from. */
  echo?: Message;
  /** This says that the figure is no usual shaft, and was kept as it is. */
  caution?: Message;
  /** This asks which of the `candidates` is meant. */
  error?: Message;
  candidates?: NominalShaft[];
}

const THIRTY_SECOND = MM_PER_INCH / 32;
/** This margin in mm absorbs floating-point error. */
const MARGIN = 1e-9;

/** Lists the positive multiples of `step` that are within `reach` of `diameter`. */
function multiplesNear(diameter: number, reach: number, step: number): number[] {
  const first = Math.max(1, Math.ceil((diameter - reach - MARGIN) / step));
  const last = Math.floor((diameter + reach + MARGIN) / step);
  return Array.from({ length: last - first + 1 }, (_, at) => dropFloatError((first + at) * step));
}

/**
 * Reads a shaft diameter that was written in inches with so many `decimals`, trailing zeros
 * included. An exact 32nd is that fraction. Any other figure stands for each 32nd and each whole
 * millimetre that rounds to it: 1.438 is 1 7/16 in, and 1.38 is 1 3/8 in or 35 mm. A half may have
 * been rounded either way, so 1.437 is 1 7/16 in too.
 */
export function readInchShaft(inches: number, decimals: number): InchShaftReading {
  const diameter = dropFloatError(inches * MM_PER_INCH);
  if (multiplesNear(diameter, 0, THIRTY_SECOND).length > 0) return { value: diameter };

  const reach = MM_PER_INCH / 10 ** decimals / 2;
  const candidates = [
    ...multiplesNear(diameter, reach, THIRTY_SECOND).map((value) => ({
      value,
      text: `${formatInches(value)} in`,
    })),
    ...multiplesNear(diameter, reach, 1).map((value) => ({ value, text: `${value} mm` })),
  ];
  const figure = { value: inches, unit: '' } as const;
  const last = candidates.at(-1);
  if (!last)
    return { value: diameter, caution: { key: 'calculator.read.odd', params: { figure } } };
  if (candidates.length === 1) {
    const params = { figure, shaft: last.text };
    return { value: last.value, echo: { key: 'calculator.read.rounded', params } };
  }
  const others = candidates.slice(0, -1).map(({ text }) => text);
  const params = { figure, others: others.join(', '), last: last.text };
  return { error: { key: 'calculator.error.rounded', params }, candidates };
}

/** In inch units a decimal shaft below 6 is in inches, even in a code builder's metric field. */
export function withImpliedInches(shaft: string, system: UnitSystem): string {
  return system === 'inch' && /^[0-5]?[.,]\d+$/.test(shaft.trim()) ? `${shaft} in` : shaft;
}
