import {
  INPUTS,
  isInputName,
  listInputs,
  listInputsWith,
  unitOfInput,
} from '../../engineering/coupling/drive.ts';
import type { MessageKey } from '../../i18n/english.ts';
import { parseLeadingNumber } from '../../units/parse-number.ts';
import { fromUnitWord } from '../../units/unit-words.ts';
import type { Unit } from '../../units/units.ts';

const COMMON_ROLES = ['ignore', 'reference', 'note', 'quantity'];

/** Ignoring one of these inputs would size for less load than the row gives. */
export const LOAD_INPUTS: string[] = listInputsWith('isLoad');

/** These roles are no inputs of the selector. `derive.ts` works out the input beside each. */
const DERIVED_INPUTS: Record<string, string> = {
  stall: 'torque',
  peakRatio: 'peak',
  topSpeed: 'speed',
  poles: 'speed',
  mains: 'frequency',
  ratio: 'ratio',
  outputTorque: 'torque',
  outputSpeed: 'speed',
  outputShaft: 'd2',
};

/** The figures of these roles are plain numbers, whatever the input that they lead to. */
const FACTOR_ROLES = ['peakRatio', 'poles', 'ratio'];

/** Returns the input that a role leads to. */
export const inputOfRole = (role = ''): string => DERIVED_INPUTS[role] ?? role;

/** Returns the metric unit of a role's figures, or nothing if the role holds no quantity. */
export const unitOfRole = (role = ''): Unit | undefined =>
  FACTOR_ROLES.includes(role) ? '' : unitOfInput(inputOfRole(role));

/** A user can have a column read as any of these. */
export const ROLES = {
  codes: [...COMMON_ROLES, 'code'],
  drives: [...COMMON_ROLES, 'unit', ...listInputs(), ...Object.keys(DERIVED_INPUTS)],
};

export function labelOf(role: string): MessageKey {
  if (!isInputName(role)) return `import.as.${role}` as MessageKey;
  return INPUTS[role].importLabel ?? `select.field.${role}`;
}

/** The page offers these units for a column. The first is the default. */
export const UNIT_CHOICES: Partial<Record<Unit, string[]>> = {
  Nm: ['Nm', 'kNm', 'daNm', 'Ncm', 'mNm', 'kgf·m', 'kgf·cm', 'lb-ft', 'lb-in', 'oz-in'],
  kW: ['kW', 'W', 'MW', 'hp', 'PS', 'CV'],
  rpm: ['rpm', 'rad/s'],
  mm: ['mm', 'cm', 'm', 'in', 'mils'],
  degC: ['°C', '°F'],
  kgm2: ['kg·m²', 'kg·cm²', 'kg·mm²', 'g·cm²', 'lb-in²', 'lb-ft²', 'oz-in²', 'lb-in-s²'],
  deg: ['°', 'mrad', 'mm/100 mm', 'mils/in'],
  '1/h': ['1/h', '1/min'],
  Hz: ['Hz'],
};

export function isUnitOf(word: string, unit: Unit): boolean {
  const isWord = /\p{L}|["°″℃℉]/u.test(word) && !/^\d(?!\/)/.test(word);
  const rest = isWord && parseLeadingNumber(`1 ${word}`, 'en')?.rest;
  return !!rest && (fromUnitWord(1, rest, unit) !== undefined || (rest === '°' && unit === 'degC'));
}

const KINDS: Unit[] = ['mm', 'Nm', 'kW', 'rpm', 'kgm2', 'deg', 'degC', '1/h', 'Hz'];

/** Returns the metric unit of the quantity that a unit word measures. */
export const kindOfUnit = (word: string): Unit | undefined =>
  KINDS.find((unit) => isUnitOf(word, unit));
