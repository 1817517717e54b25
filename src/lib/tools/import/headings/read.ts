import type { Unit } from '../../../units/units.ts';
import { listInputs } from '../../../engineering/coupling/drive.ts';
import { kindOfUnit, isUnitOf, unitOfRole } from '../inputs.ts';
import { meaningsOf, UNKNOWN } from './meanings.ts';
import { matchHeadingRule } from './rules.ts';

export interface ListHeading {
  /** The name is one of those in `rules.ts`. It is absent if the heading is not understood. */
  name?: string;
  unit?: string;
  /** This is true if the heading names a figure of a drive, even one that is not understood. */
  technical: boolean;
}

const MAX_HEADING_LENGTH = 120;
const MAX_UNIT_PIECES = 4;

/** A unit alone implies this meaning, as in `kW` or `T [Nm]`. */
const MEANING_BY_UNIT: Partial<Record<Unit, string>> = {
  Nm: 'torque',
  kW: 'power',
  rpm: 'speed',
  degC: 'temperature',
  kgm2: 'inertia',
  '1/h': 'starts',
  Hz: 'frequency',
};
export const MEASURED_MEANINGS = [...Object.values(MEANING_BY_UNIT), 'shaft', 'diameter'];

/** Maps a tentative name from `rules.ts` to the role that it may turn out to be. */
const ROLE_FOR_TENTATIVE_NAME: Record<string, string> = {
  holding: 'peak',
  shaft: 'd1',
  serviceFactor: 'k',
};

export const likelyRoleOf = (name = ''): string => ROLE_FOR_TENTATIVE_NAME[name] ?? name;

/** Rewrites a scaled unit, such as `10⁻⁴ kg·m²` or `kg·m² ×10⁻⁴`, as it would follow a figure. */
function normalizeScaledUnit(unit: string): string {
  const [power, exponent] = /[x×*·]? ?10\^?([-−⁻][\d⁰¹²³⁴-⁹]|[³]|(?<=\^)\d)/.exec(unit) ?? [];
  if (!power || !exponent) return unit;
  return `×10^${exponent.normalize('NFKD')} ${unit.replace(power, '').trim()}`;
}

function nameOf(words: string, unit = ''): string | undefined {
  const bare = words
    .replace(/[^\p{L}\d %]/gu, '')
    .trim()
    .toLowerCase();
  const input = listInputs().find((name) => name.toLowerCase() === bare);
  if (input && input !== 'frequency') return input;
  if (bare === 'pn' && !unit) return 'code';
  const meanings = meaningsOf(words);
  const named = meanings.some(
    (meaning) => meaning !== 'shaft' && MEASURED_MEANINGS.includes(meaning),
  );
  const implied = named ? undefined : MEANING_BY_UNIT[kindOfUnit(unit) ?? ''];
  // Beside a word or a unit that says the same, a symbol adds nothing.
  const explained =
    implied ?? meanings.some((meaning) => meaning !== 'symbol' && !/one|two|max/.test(meaning));
  const said = explained ? meanings.filter((meaning) => meaning !== 'symbol') : meanings;
  const name = matchHeadingRule(implied ? [...said, implied] : said);
  // A column with a unit cannot be a code, a reference or a note.
  return kindOfUnit(unit) && ['code', 'reference', 'note'].includes(name ?? '') ? undefined : name;
}

/** Yields each unit in the text, last and longest first, with the words around it. */
function* unitsIn(text: string): Generator<{ words: string; unit: string }> {
  const cuts = [...text.matchAll(/^|[ _,/-]+|(?<=\p{Ll})(?=\p{Lu}|kW)|(?=°)|$/gu)];
  for (let last = cuts.length - 1; last > 0; last--) {
    const end = cuts[last]?.index;
    for (const { index, 0: gap } of cuts.slice(Math.max(0, last - MAX_UNIT_PIECES), last)) {
      const unit = text.slice(index + gap.length, end).replaceAll('_', ' ');
      const words = `${text.slice(0, index)} ${text.slice(end)}`;
      // "in" before other words does not mean inches, and a single letter is too little to go by.
      const weak = end === text.length ? !words.trim() && unit.length < 2 : /^(in|.)$/i.test(unit);
      if (!weak && kindOfUnit(unit)) yield { words, unit };
    }
  }
}

function readText(text: string): Omit<ListHeading, 'technical'> {
  const brackets = [...text.matchAll(/[[({]([^[({]*?)[\])}]/g)].map(([all, inside = '']) => ({
    words: text.replace(all, ' '),
    unit: normalizeScaledUnit(
      inside.trim().replace(/^(in|en) (?=.)/, (word) => (kindOfUnit(inside) ? word : '')),
    ),
  }));
  const bracketed = brackets.findLast(({ unit }) => kindOfUnit(unit));
  if (bracketed) return { name: nameOf(bracketed.words, bracketed.unit), unit: bracketed.unit };

  // A unit does not reach across a bracket: `m [kg]` is a mass, and no torque in m·kg.
  const runs = [...unitsIn(text.replace(/[[\](){}]/g, ' | ').replace(/^[ |]+|[ |]+$/g, ''))];
  for (const { words, unit } of runs) {
    const name = nameOf(words, unit);
    const kind = unitOfRole(likelyRoleOf(name));
    // In "Torque M" or "Factor K", the letter is a symbol.
    const symbol =
      unit.length === 1 &&
      /[A-Z]/.test(unit) &&
      (kind === 'mm' || !meaningsOf(words).some((each) => /temp|amb|power|symbol/.test(each)));
    if (kind && isUnitOf(unit, kind) && !symbol) return { name, unit };
  }
  const name = nameOf(text);
  if (name) return { name, unit: /%/.test(text) && name === 'peakRatio' ? '%' : undefined };
  // Text in brackets is kept as the unit even if it is unknown, so that the default unit is not
  // assumed.
  const last = brackets.at(-1);
  if (
    last &&
    last.unit !== '%' &&
    meaningsOf(last.unit).every(
      (each) => each === UNKNOWN || each === 'symbol' || /^(one|two)$/.test(each),
    )
  )
    return { name: nameOf(last.words), unit: last.unit.replace(/^[-–]$/, '') || undefined };
  return { unit: runs.find(({ unit }) => unit.length > 1)?.unit };
}

/** Reads `Torque [lb-ft]`, `Wellen-Ø Motor`, `speed_rpm` or `QTY` by its words and its unit. */
export function readHeading(heading: string): ListHeading {
  if (heading.length > MAX_HEADING_LENGTH) return { technical: false };
  const text = heading
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[:*]+$/, '')
    .trim();
  const { name, unit } = readText(text);
  const technical =
    unitOfRole(likelyRoleOf(name)) !== undefined ||
    (!name &&
      !/\d[\d.,]\d|\d\d/.test(text.replace(unit ?? '', '')) &&
      (!!kindOfUnit(unit ?? '') ||
        meaningsOf(text).some((each) => MEASURED_MEANINGS.includes(each))));
  return { name, unit, technical };
}
