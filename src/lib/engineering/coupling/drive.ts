import type { MessageKey } from '../../i18n/english.ts';
import type { QuantitySpec } from '../../units/parse.ts';
import type { Unit } from '../../units/units.ts';

export const SHOCKS = ['none', 'light', 'medium', 'heavy'] as const;
export type Shock = (typeof SHOCKS)[number];

/** Those that the printed tables know. `engine` has more than three cylinders, `small-engine` up to three. */
export const PRINTED_DRIVERS = ['electric', 'hydraulic', 'engine', 'small-engine'] as const;
export type PrintedDriver = (typeof PRINTED_DRIVERS)[number];

export const DRIVERS = [
  'electric',
  'servo',
  'stepper',
  'engine',
  'small-engine',
  'hydraulic',
] as const;
export type Driver = (typeof DRIVERS)[number];

export const isServo = (driver?: Driver): driver is 'servo' | 'stepper' =>
  driver === 'servo' || driver === 'stepper';
export const isEngine = (driver?: Driver): boolean =>
  driver === 'engine' || driver === 'small-engine';

/** A driven machine. `id` and `industry` are terms of the catalogue. */
export interface Machine {
  id: string;
  industry: string;
  shock: Shock;
  /** Why no coupling passes on it without a closer look. */
  caution?: 'piston-machine' | 'lifting-gear';
}

interface InputBase {
  /** The form shows the input under the heading `select.group.<group>`. */
  group:
    | 'drive'
    | 'rating'
    | 'shafts'
    | 'duty'
    | 'factors'
    | 'vibration'
    | 'position'
    | 'wishes'
    | 'scope';
  hint?: MessageKey;
  /** Once a driver is chosen, the form shows the input only if the driver is one of these. */
  drivers?: readonly Driver[];
  /** If true, the form shows the input only for families whose method can use it. */
  followsMethod?: true;
  /** The import names a column by this, where the form's label needs the fields beside it. */
  importLabel?: MessageKey;
}

interface QuantityInput extends InputBase, QuantitySpec {
  kind: 'quantity';
  /** True if the input states a load, so that it is enough to start sizing. */
  isLoad?: true;
  /** If true, the import takes the largest where several columns of a row give the input. */
  largestIsSafe?: true;
  /** Search fills the input from any figure with its `unit`, or only from one with its `label`. */
  search?: 'unit' | 'label';
}

/** A choice from a list. Without `values`, the choices come from the catalogue. */
interface ListInput extends InputBase {
  kind: 'list';
  values?: readonly string[];
}

interface CheckboxInput extends InputBase {
  kind: 'checkbox';
}

export type InputDefinition = QuantityInput | ListInput | CheckboxInput;

const ENGINES = ['engine', 'small-engine'] as const;
const ALL_BUT_STEPPERS = ['electric', 'servo', 'engine', 'small-engine', 'hydraulic'] as const;
const SHAFT = {
  kind: 'quantity',
  unit: 'mm',
  group: 'shafts',
  min: 1,
  max: 2000,
  search: 'label',
  isShaft: true,
} as const;

/**
 * Every input of the selector, in the order of the form, by its name in the page's address. The
 * types below, the form, the import, search and the package's checks are all read from this table.
 * No factor may be below 1, because it would size for less than the drive's own torque.
 */
const DEFINITIONS = {
  driver: { kind: 'list', group: 'drive', values: DRIVERS },
  /** The id of a driven machine. */
  machine: { kind: 'list', group: 'drive' },

  /** The power in kW. It needs `speed`. */
  power: {
    kind: 'quantity',
    unit: 'kW',
    group: 'rating',
    drivers: ALL_BUT_STEPPERS,
    isLoad: true,
    largestIsSafe: true,
    search: 'unit',
    importLabel: 'import.as.power',
  },
  /** The running torque in Nm, or a stepper's holding torque. */
  torque: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'rating',
    isLoad: true,
    largestIsSafe: true,
    search: 'unit',
  },
  /** The speed in rpm. */
  speed: { kind: 'quantity', unit: 'rpm', group: 'rating', search: 'unit' },
  /** The motor's peak torque in Nm. */
  peak: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'rating',
    drivers: ALL_BUT_STEPPERS,
    isLoad: true,
    largestIsSafe: true,
    search: 'label',
  },

  /** A motor frame, such as `132M`, `213T` or `NEMA23`. It gives `d1`, unless that is entered. */
  frame: { kind: 'list', group: 'shafts', drivers: ['electric', 'stepper'] },
  /** The diameter of the motor shaft in mm. */
  d1: SHAFT,
  /** The diameter of the driven shaft in mm. */
  d2: SHAFT,
  keyway: { kind: 'list', group: 'shafts', values: ['yes', 'no'] },

  /** The temperature in °C. */
  temp: { kind: 'quantity', unit: 'degC', group: 'duty', largestIsSafe: true, search: 'unit' },
  /** The number of starts an hour. */
  starts: { kind: 'quantity', unit: '1/h', group: 'duty', largestIsSafe: true },
  shock: { kind: 'list', group: 'duty', values: SHOCKS },
  /** The peak torque on the driven side in Nm. A brake's torque is such a peak. */
  loadPeak: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'duty',
    hint: 'select.hint.loadPeak',
    isLoad: true,
    largestIsSafe: true,
  },
  /** The motor's inertia in kg·m², without the coupling. */
  jMotor: { kind: 'quantity', unit: 'kgm2', group: 'duty', followsMethod: true },
  /** The load's inertia in kg·m², without the coupling. */
  jLoad: { kind: 'quantity', unit: 'kgm2', group: 'duty', followsMethod: true },
  /** T_L in Nm: the load torque that also acts when a peak comes during acceleration. */
  loadTorque: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'duty',
    min: 0,
    hint: 'select.hint.loadTorque',
    followsMethod: true,
  },

  /** The stiffness factor S_D. */
  sd: {
    kind: 'quantity',
    unit: '',
    group: 'factors',
    min: 1,
    max: 100,
    hint: 'select.hint.sd',
    followsMethod: true,
  },
  /** The user's service factor, which counts in every family. */
  k: {
    kind: 'quantity',
    unit: '',
    group: 'factors',
    min: 1,
    max: 100,
    hint: 'select.hint.k',
    largestIsSafe: true,
  },
  /** A gear coupling's factor for angular misalignment. */
  k2: {
    kind: 'quantity',
    unit: '',
    group: 'factors',
    min: 1,
    max: 100,
    hint: 'select.hint.k2',
    followsMethod: true,
  },
  /** The id of an engine's application. */
  application: { kind: 'list', group: 'factors', drivers: ENGINES, followsMethod: true },

  /** The amplitude in Nm of an alternating torque from the motor. */
  alternating: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'vibration',
    importLabel: 'import.as.alternating',
  },
  /** The amplitude in Nm of an alternating torque from the load. */
  loadAlternating: {
    kind: 'quantity',
    unit: 'Nm',
    group: 'vibration',
    importLabel: 'import.as.loadAlternating',
  },
  /** The frequency of the alternating torque in Hz. */
  frequency: {
    kind: 'quantity',
    unit: 'Hz',
    group: 'vibration',
    min: 0.001,
    max: 100_000,
    followsMethod: true,
  },
  /** The damping factor Ψ. */
  psi: { kind: 'quantity', unit: '', group: 'vibration', min: 0.01, max: 10, followsMethod: true },
  /** The resonance factor V_R. */
  vr: { kind: 'quantity', unit: '', group: 'vibration', min: 1, max: 100, followsMethod: true },

  /** The axial misalignment in mm. */
  axial: { kind: 'quantity', unit: 'mm', group: 'position', min: 0 },
  /** The radial misalignment in mm. */
  radial: { kind: 'quantity', unit: 'mm', group: 'position', min: 0 },
  /** The angular misalignment in degrees. */
  angular: { kind: 'quantity', unit: 'deg', group: 'position' },
  /** The distance between the shaft ends in mm. */
  dbse: { kind: 'quantity', unit: 'mm', group: 'position', min: 0, search: 'label' },
  /** The SAE size of an engine's flywheel. */
  flange: { kind: 'list', group: 'position', drivers: ENGINES },
  /** The diameter of a brake drum or disc in mm. */
  brake: { kind: 'quantity', unit: 'mm', group: 'position', metricOnly: true },

  zeroBacklash: { kind: 'checkbox', group: 'wishes' },
  atex: { kind: 'checkbox', group: 'wishes' },
  maintenanceFree: { kind: 'checkbox', group: 'wishes' },
  /** The largest diameter in mm that there is room for. */
  maxDiameter: { kind: 'quantity', unit: 'mm', group: 'wishes', search: 'label' },
  /** The greatest length in mm that there is room for. */
  maxLength: { kind: 'quantity', unit: 'mm', group: 'wishes', search: 'label' },

  family: { kind: 'list', group: 'scope' },
  /** One size, as `<family>/<series>/<size>`. */
  pick: { kind: 'list', group: 'scope' },
  spider: { kind: 'list', group: 'scope' },
} as const satisfies Record<string, InputDefinition>;

/** A method may have no use for these inputs. A result names the unused ones in this order. */
export const METHOD_INPUTS = [
  'starts',
  'shock',
  'application',
  'sd',
  'k2',
  'jMotor',
  'jLoad',
  'loadTorque',
  'frequency',
  'psi',
  'vr',
] as const satisfies InputName[];

export type MethodInput = (typeof METHOD_INPUTS)[number];

type Definitions = typeof DEFINITIONS;

export type InputName = keyof Definitions;

/** The names of the inputs whose definition has these properties. */
export type InputWith<Properties> = {
  [Name in InputName]: Definitions[Name] extends Properties ? Name : never;
}[InputName];

type InputValue<Definition> = Definition extends { kind: 'quantity' }
  ? number
  : Definition extends { kind: 'checkbox' }
    ? boolean
    : Definition extends { values: readonly (infer Value)[] }
      ? Value
      : string;

type InputValues = { -readonly [Name in keyof Definitions]?: InputValue<Definitions[Name]> };

/** These inputs narrow the search to some couplings. With none of them, all are searched. */
export type Scope = Pick<InputValues, InputWith<{ group: 'scope' }>>;

/** What is known of a drive. Any input may be left out. */
export type Drive = Omit<InputValues, keyof Scope>;

export const INPUTS: Record<InputName, InputDefinition> = DEFINITIONS;

export const isInputName = (name = ''): name is InputName => Object.hasOwn(INPUTS, name);

export const listInputs = (): InputName[] => Object.keys(INPUTS) as InputName[];

/** Lists the inputs whose definition has this property, such as `isLoad`. */
export function listInputsWith<Property extends keyof QuantityInput>(
  property: Property,
): InputWith<Record<Property, unknown>>[] {
  return listInputs().filter(
    (name): name is InputWith<Record<Property, unknown>> => property in INPUTS[name],
  );
}

/** Returns the metric unit of an input, or nothing if the name is not that of a quantity. */
export function unitOfInput(name?: string): Unit | undefined {
  const input = isInputName(name) ? INPUTS[name] : undefined;
  return input?.kind === 'quantity' ? input.unit : undefined;
}
