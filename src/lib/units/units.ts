export type UnitSystem = 'metric' | 'inch';

export const MM_PER_INCH = 25.4;
export const KG_PER_POUND = 0.45359237;
export const N_PER_POUND_FORCE = KG_PER_POUND * 9.80665;
export const NM_PER_POUND_INCH = (N_PER_POUND_FORCE * MM_PER_INCH) / 1000;
export const KW_PER_HORSEPOWER = (550 * 12 * NM_PER_POUND_INCH) / 1000;

interface UnitDefinition {
  label: string;
  /** The inch counterpart converts as metric = (inch − offset) · factor. */
  inch?: { label: string; factor: number; offset?: number };
}

const DEFINITIONS = {
  '': { label: '' },
  '%': { label: '%' },
  mm: { label: 'mm', inch: { label: 'in', factor: MM_PER_INCH } },
  Nm: { label: 'Nm', inch: { label: 'lb-in', factor: NM_PER_POUND_INCH } },
  kW: { label: 'kW', inch: { label: 'hp', factor: KW_PER_HORSEPOWER } },
  kg: { label: 'kg', inch: { label: 'lb', factor: KG_PER_POUND } },
  kgm2: { label: 'kg·m²', inch: { label: 'lb-in²', factor: KG_PER_POUND * 0.0254 ** 2 } },
  'kgm2/m': { label: 'kg·m²/m', inch: { label: 'lb-in²/in', factor: KG_PER_POUND * 0.0254 } },
  'kg/m3': { label: 'kg/m³', inch: { label: 'lb/in³', factor: KG_PER_POUND / 0.0254 ** 3 } },
  'Nm/rad': { label: 'Nm/rad', inch: { label: 'lb-in/rad', factor: NM_PER_POUND_INCH } },
  'Nm2/rad': {
    label: 'Nm²/rad',
    inch: { label: 'lb-in²/rad', factor: NM_PER_POUND_INCH * 0.0254 },
  },
  N: { label: 'N', inch: { label: 'lbf', factor: N_PER_POUND_FORCE } },
  'N/mm': { label: 'N/mm', inch: { label: 'lbf/in', factor: N_PER_POUND_FORCE / MM_PER_INCH } },
  MPa: { label: 'MPa', inch: { label: 'psi', factor: N_PER_POUND_FORCE / MM_PER_INCH ** 2 } },
  'm/s': { label: 'm/s', inch: { label: 'ft/s', factor: 0.3048 } },
  degC: { label: '°C', inch: { label: '°F', factor: 5 / 9, offset: 32 } },
  deg: { label: '°' },
  rpm: { label: 'rpm' },
  Hz: { label: 'Hz' },
  h: { label: 'h' },
  '1/h': { label: '1/h' },
} satisfies Record<string, UnitDefinition>;

/** Inside the code, each quantity has one of these units, spelled as in table headers. */
export type Unit = keyof typeof DEFINITIONS;

export const UNITS: Record<Unit, UnitDefinition> = DEFINITIONS;

export function isUnit(text: string): text is Unit {
  return Object.hasOwn(UNITS, text);
}

/** Rounds to twelve digits, which drops the floating-point error of a conversion or a product. */
export const dropFloatError = (value: number): number => Number(value.toPrecision(12));

/** Converts a metric value to the given unit system. */
export function toSystem(value: number, unit: Unit, system: UnitSystem): number {
  const inch = system === 'inch' ? UNITS[unit].inch : undefined;
  return inch ? value / inch.factor + (inch.offset ?? 0) : value;
}

/** Converts a value from the given unit system to metric. */
export function fromSystem(value: number, unit: Unit, system: UnitSystem): number {
  const inch = system === 'inch' ? UNITS[unit].inch : undefined;
  return inch ? (value - (inch.offset ?? 0)) * inch.factor : value;
}

/** Writes a length in mm as inches and a fraction down to 64ths: `1 1/8`. */
export function formatInches(mm: number): string {
  const parts = Math.round((mm / MM_PER_INCH) * 64);
  const [whole, rest] = [Math.floor(parts / 64), parts % 64];
  const divisor = [32, 16, 8, 4, 2].find((each) => rest % each === 0) ?? 1;
  return [whole, rest && `${rest / divisor}/${64 / divisor}`].filter(Boolean).join(' ');
}
