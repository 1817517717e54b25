import {
  fromSystem,
  KG_PER_POUND,
  KW_PER_HORSEPOWER,
  MM_PER_INCH,
  N_PER_POUND_FORCE,
  NM_PER_POUND_INCH,
  type Unit,
} from './units.ts';

/** Pairs a unit's spellings with the factor or function that converts it to metric. */
type Spelling = [names: RegExp, toMetric: number | ((value: number) => number)];

const GRAVITY = 9.80665;
const KW_PER_METRIC_HORSEPOWER = (75 * GRAVITY) / 1000;
const POUND_INCH_SQUARED = fromSystem(1, 'kgm2', 'inch');
const DEGREES_PER_RADIAN = 180 / Math.PI;

const INCHES = /^("|in|inch(es)?|zoll|po|pouces?|pulg(adas?)?|poll(ic[ei])?)$/;
const HORSEPOWER = /^(b?hp|horsepower)$/;
const METRIC_HORSEPOWER = /^(ps|cv|ch|chevaux|caballos|cavalli)$/;

/** The patterns match text without capitals, accents or punctuation: `lb-ft` is `lbft`. */
const SPELLINGS: Partial<Record<Unit, Spelling[]>> = {
  '%': [[/^%$/, 1]],
  mm: [
    [/^(mm|mill?imet(er|re|ro|ri)s?)$/, 1],
    [/^(cm|[cz]entimet(er|re|ro|ri)s?)$/, 10],
    [/^(m|met(er|re|ro|ri)s?)$/, 1000],
    [/^([μu]m|microns?)$/, 0.001],
    [INCHES, MM_PER_INCH],
    [/^('|ft|foot|feet)$/, 12 * MM_PER_INCH],
    [/^(thou|mils?)$/, MM_PER_INCH / 1000],
  ],
  Nm: [
    [/^(nm|newtonmet(er|re|ro|ri)s?)$/, 1],
    [/^meganm$/, 1e6],
    [/^knm$/, 1000],
    [/^(danm|mdan)$/, 10],
    [/^(ncm|cnm)$/, 0.01],
    [/^(nmm|mnm)$/, 0.001],
    [/^(kgf?m|kpm|mkg)$/, GRAVITY],
    [/^(kgf?cm|kpcm|cmkg)$/, GRAVITY / 100],
    [/^kgf?mm$/, GRAVITY / 1000],
    [/^gf?cm$/, GRAVITY / 1e5],
    [/^(kips?in|inkips?)$/, 1000 * NM_PER_POUND_INCH],
    [/^(kips?ft|ftkips?)$/, 12_000 * NM_PER_POUND_INCH],
    [/^((lb[fs]?|pounds?)in(ch(es)?)?|in(ch)?(lb[fs]?|pounds?))$/, NM_PER_POUND_INCH],
    [/^((lb[fs]?|pounds?)(ft|foot|feet)|(ft|foot)(lb[fs]?|pounds?))$/, 12 * NM_PER_POUND_INCH],
    [/^(ozf?in(ch)?|in(ch)?ozf?)$/, NM_PER_POUND_INCH / 16],
  ],
  kW: [
    [/^(kw|kilo(watts?|vatios?))$/, 1],
    [/^megaw(atts?)?$/, 1000],
    [/^(w|watts?|vatios?)$/, 0.001],
    [HORSEPOWER, KW_PER_HORSEPOWER],
    [METRIC_HORSEPOWER, KW_PER_METRIC_HORSEPOWER],
  ],
  kg: [
    [/^(kg|kilos?)$/, 1],
    [/^g$/, 0.001],
    [/^t$/, 1000],
    [/^(lbs?|pounds?)$/, KG_PER_POUND],
    [/^oz$/, KG_PER_POUND / 16],
  ],
  kgm2: [
    [/^(kgm2|nms2)$/, 1],
    [/^kgf?cms(ec)?2$/, GRAVITY / 100],
    [/^gm2$/, 1e-3],
    [/^kgcm2$/, 1e-4],
    [/^kgmm2$/, 1e-6],
    [/^gcm2$/, 1e-7],
    [/^lb[sm]?in2$/, POUND_INCH_SQUARED],
    [/^lb[sm]?ft2$/, 144 * POUND_INCH_SQUARED],
    [/^ozin2$/, POUND_INCH_SQUARED / 16],
    [/^(lbf?in|inlbf?)s(ec)?2$/, NM_PER_POUND_INCH],
    [/^ozf?ins(ec)?2$/, NM_PER_POUND_INCH / 16],
  ],
  'kg/m3': [
    [/^kg\/m3$/, 1],
    [/^(kg\/dm3|g\/cm3)$/, 1000],
    [/^lb\/in3$/, fromSystem(1, 'kg/m3', 'inch')],
  ],
  N: [
    [/^(n|newtons?)$/, 1],
    [/^dan$/, 10],
    [/^kn$/, 1000],
    [/^(kgf|kp)$/, GRAVITY],
    [/^lb[fs]?$/, N_PER_POUND_FORCE],
  ],
  degC: [
    [/^(°|deg(rees?)?|grad(os|i)?)?(c°?|celsius)$/, 1],
    [/^(°|deg(rees?)?|grad(os|i)?)?(f|fahrenheit)$/, (value) => fromSystem(value, 'degC', 'inch')],
    [/^(k|kelvin)$/, (value) => value - 273.15],
  ],
  deg: [
    [/^(°|deg(ree?s?)?|grad(os?|i)?)$/, 1],
    [/^('|arcmin)$/, 1 / 60],
    [/^rad$/, DEGREES_PER_RADIAN],
    [/^mrad$/, DEGREES_PER_RADIAN / 1000],
  ],
  rpm: [
    [
      /^(rpm|upm|tpm|1?min1|(1|r|u|t|g|n|trs?|revs?|umdr|giri|tours|vueltas)?\/(mi?n|minut[eo]|1'))$/,
      1,
    ],
    [/^(r|rev)\/m$/, 1],
    [/^krpm$/, 1000],
    [/^(rps|(r|u|tr|rev)\/s)$/, 60],
    [/^rad\/s$/, 30 / Math.PI],
  ],
  Hz: [[/^(hz|1?\/s)$/, 1]],
  h: [[/^(h|hours?|std|stunden?|heures?|horas?|or[ae])$/, 1]],
  '1/h': [
    [
      /^(h1|(1|x|c|starts|cycles|dem|arr|avv)?(\/|per|pro|par|por)(hr?|hour|std|stunde|heure|h?ora))$/,
      1,
    ],
    [/^(1|starts)?(\/|per)min(ute)?$/, 60],
  ],
};

const stripPunctuation = (word: string): string => word.replace(/[ .·⋅•∙*^-]/g, '');

/** Converts a slope to degrees. Alignment tools give angles this way: `mils/in`, `mm/100 mm`. */
function fromSlope(value: number, name: string): number | undefined {
  const [, offset = '', count, length] = /^([^/\d]+)\/(10*)?([^/\d]*)$/.exec(name) ?? [];
  const rise = offset ? fromUnitWord(value, offset, 'mm') : undefined;
  if (rise === undefined || !(count || length)) return undefined;
  const run = fromUnitWord(Number(count ?? 1), length || offset, 'mm');
  return run && (rise / run) * DEGREES_PER_RADIAN;
}

/**
 * Converts a value from the unit that `word` names to `unit`. Returns nothing if the word is
 * unknown or measures another kind of quantity.
 */
export function fromUnitWord(value: number, word: string, unit: Unit): number | undefined {
  const name = stripPunctuation(word);
  const toMetric = SPELLINGS[unit]?.find(([names]) => names.test(name))?.[1];
  if (!toMetric && unit === 'deg') return fromSlope(value, name);
  return typeof toMetric === 'number' ? value * toMetric : toMetric?.(value);
}

export const isInchWord = (word: string): boolean => INCHES.test(stripPunctuation(word));

export function takesFractions(word: string): boolean {
  return [INCHES, HORSEPOWER, METRIC_HORSEPOWER].some((names) =>
    names.test(stripPunctuation(word)),
  );
}

export function isUnitWord(word: string): boolean {
  return Object.keys(SPELLINGS).some((unit) => fromUnitWord(1, word, unit as Unit) !== undefined);
}
