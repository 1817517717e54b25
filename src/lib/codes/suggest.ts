import { distinct, distinctBy } from '../collections.ts';
import {
  findInIndex,
  orderableSize,
  type CodeForm,
  type CodeIndex,
  type IndexEntry,
  type IndexedSize,
} from './model.ts';
import { isOrderable, matchOf, MAX_CODE_LENGTH, parseCode, type CodeMatch } from './parse.ts';
import { matchLetters, leadingLetters, sizeSpellings, lettersAndDigits } from './scan.ts';
import type { PartKind } from './words.ts';
import { isOfKind, splitWrittenCode } from './written.ts';

const MAX_NEAR_MATCHES = 5;

/**
 * Suggests the bores that a rounded inch figure may stand for, or the same part in sizes that take
 * its choices, or else the family's other series.
 */
export function alternativesTo(index: CodeIndex, match: CodeMatch): CodeMatch[] {
  const { size, form, choices, meanings = [] } = match;
  if (meanings.length > 0) return meanings.filter(isOrderable);
  const [family] = size.split('/');
  const { d1, d2 } = choices;
  const same = index
    .filter(({ id }) => size.startsWith(`${id}/`))
    .flatMap((series) =>
      series.sizes.map((each) => matchOf(orderableSize(series, each), form, choices)),
    )
    .filter(isOrderable);
  const bore = d1 ?? d2;
  if (same.length > 0 || bore === undefined) return same;
  return index
    .filter(({ id, forms }) => id.startsWith(`${family}/`) && forms.some(({ hub }) => hub))
    .flatMap((series) =>
      series.sizes.map((each) =>
        matchOf(orderableSize(series, each), { pattern: '' }, { d1: bore }),
      ),
    )
    .filter(isOrderable);
}

/** Suggests a size's parts of one kind, as for "spider for GR 38/45". */
export function partsOfKind(index: CodeIndex, match: CodeMatch, kind?: PartKind): CodeMatch[] {
  const entry = findInIndex(index, match.size);
  if (!entry || isOfKind(match.form.item, kind)) return [match];
  const size = orderableSize(entry.series, entry.size);
  const { spider, d1 } = match.choices;
  const choices = (kind === 'spider' && spider && { spider }) || (kind === 'hub' && d1 && { d1 });
  const parts = entry.series.forms
    .filter(({ item }) => isOfKind(item, kind))
    .map((form) => matchOf(size, form, choices || {}))
    .filter(isOrderable);
  return distinctBy(parts, ({ part }) => part?.code ?? '');
}

function isSwapApart(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && `${a.slice(0, at)}${a[at + 1]}${a[at]}${a.slice(at + 2)}` === b;
}

/** True if the texts differ by one letter that is added, lost, changed or swapped. */
function isOneTypoApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  return isSwapApart(a, b) || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

/** These distances are added for each slip. Sizes a factor of e apart have a distance of 1. */
const DISTANCE = { size: 0.01, letters: 0.5, ending: 0.3, refused: 1, farthest: 3 };

/** The distance is 0 if the text and the size start alike, and otherwise grows with their ratio. */
function sizeDistance(rest: string, { name }: IndexedSize): number {
  const typed = lettersAndDigits(rest);
  const begun = sizeSpellings(name).some(
    (each) =>
      each.startsWith(typed) || (typed.startsWith(each) && !/\d/.test(typed.charAt(each.length))),
  );
  if (begun) return 0;
  const [digits = ''] = /^\d+/.exec(typed) ?? [];
  if (name.includes('/') && isSwapApart(digits, lettersAndDigits(name))) return DISTANCE.size / 2;
  // Without a separator, the first half of 2530 is the size's first figure.
  const [figure = ''] = /\d+/.exec(rest) ?? [];
  const first =
    name.includes('/') && figure.length > 3 ? figure.slice(0, figure.length / 2) : figure;
  return Math.abs(Math.log(Number(first) / parseInt(name))) + DISTANCE.size;
}

interface NearSize extends IndexEntry {
  form: CodeForm;
  distance: number;
  /** This is what was written after the size, such as a hub's bore. */
  ending: string;
}

/** Finds the sizes whose name is their whole code, as a universal joint's is. */
function nearWholeNames(index: CodeIndex, letters: string): NearSize[] {
  return index.flatMap((series) => {
    const form = series.forms.find(({ pattern }) => pattern === '{size}');
    return series.sizes.flatMap((size) => {
      const name = lettersAndDigits(size.name);
      const isBegun = letters.length > 2 && name.startsWith(letters);
      if (!form || !(isBegun || (letters.length > 3 && isOneTypoApart(name, letters)))) return [];
      return { series, size, form, ending: '', distance: isBegun ? 0 : DISTANCE.letters };
    });
  });
}

/** Finds the sizes of the codes that start as the text does. Right letters are never changed. */
function nearSizes(index: CodeIndex, text: string): NearSize[] {
  const letters = lettersAndDigits(text);
  const heads = index.flatMap((series) =>
    distinctBy(series.forms, ({ pattern }) => leadingLetters(pattern)).flatMap((form) => {
      const head = leadingLetters(form.pattern);
      const isNear = head.length > 2 ? isOneTypoApart : isSwapApart;
      const typed = [0, -1, 1]
        .map((more) => letters.slice(0, head.length + more))
        .find(
          (start) =>
            /\d/.test(letters.charAt(start.length)) && (start === head || isNear(start, head)),
        );
      return head && typed ? { series, form, typed, isRight: typed === head } : [];
    }),
  );
  const right = heads.filter(({ isRight }) => isRight);
  const sizes = (right.length > 0 ? right : heads).flatMap(({ series, form, typed, isRight }) => {
    const rest = text.slice(matchLetters(text, 0, typed));
    const ending = rest.replace(/^\D*\d+(?: ?[/\\-] ?\d+)?/, '');
    return series.sizes.map((size) => {
      const distance = sizeDistance(rest, size) + (isRight ? 0 : DISTANCE.letters);
      return { series, size, form, ending, distance };
    });
  });
  // Where the text plainly names a size, its neighbours would only distract.
  const plain = DISTANCE.size + (right.length > 0 ? 0 : DISTANCE.letters);
  const named = sizes.filter(({ distance }) => distance <= plain);
  return named.length > 0 ? named : sizes;
}

/** Lists what may have been meant by a code's ending, from all of it to none of it. */
function endingsFor(ending: string): string[] {
  const words = ending.split(' ').filter(Boolean);
  const figure = /\d+(?:[.,]\d+)?/.exec(ending)?.[0];
  const shorter = [...words.keys()].reverse();
  return distinct([
    words.join(' '),
    ...shorter.map((at) => words.toSpliced(at, 1).join(' ')).filter(Boolean),
    ...(figure ? [`F${figure}`, `MF${figure}`] : []),
    ...shorter.map((at) => words.slice(0, at).join(' ')),
  ]);
}

/** Writes the code again with a near size, keeping as much of its ending as that size takes. */
function respell(near: NearSize, spider?: string): { match: CodeMatch; distance: number } {
  const { series, size, form, ending, distance } = near;
  const orderable = orderableSize(series, size);
  const start = `${leadingLetters(form.pattern)} ${size.name}`;
  const endings = endingsFor(ending);
  for (const [at, each] of endings.entries()) {
    const [match] = parseCode([{ ...series, sizes: [size] }], `${start} ${each}`);
    if (!match) continue;
    const coloured =
      spider && match.form.pattern.includes('{spider}')
        ? matchOf(orderable, match.form, { spider })
        : match;
    return isOrderable(coloured)
      ? { match: coloured, distance: distance + (at > 0 ? DISTANCE.ending : 0) }
      : { match: matchOf(orderable, match.form, {}), distance: distance + DISTANCE.refused };
  }
  return { match: matchOf(orderable, form, {}), distance: distance + DISTANCE.ending };
}

/** Only this many of the nearest sizes are written out, as each takes several parses. */
const MAX_RESPELLED = 24;

/**
 * Suggests the codes that a text which is none most nearly names, the nearest first. They are all
 * of one kind of part, so a slip in a hub's code gets hubs.
 */
export function nearMatches(index: CodeIndex, written: string): CodeMatch[] {
  const { code, spider, kind } = splitWrittenCode(written);
  const text = code.toUpperCase();
  if (!/\d/.test(text) || text.length > MAX_CODE_LENGTH) return [];
  const byDistance = (a: { distance: number }, b: { distance: number }): number =>
    a.distance - b.distance;
  const sizes = [...nearSizes(index, text), ...nearWholeNames(index, lettersAndDigits(text))]
    .filter(({ distance }) => distance < DISTANCE.farthest)
    .sort(byDistance);
  // Many series share a spider, and the first of them stands for all.
  const partOf = ({ series, form, size }: NearSize): string =>
    `${form.hasRow ? '' : series.id} ${form.pattern} ${size.name}`;
  const seen = new Set<string>();
  const matches = sizes
    .filter((near) => !seen.has(partOf(near)) && seen.add(partOf(near)))
    .slice(0, MAX_RESPELLED)
    .map((near) => respell(near, spider))
    .sort(byDistance)
    .flatMap(({ match }) => partsOfKind(index, match, kind))
    .filter(isOrderable);
  const nearestPart = matches[0]?.form.item?.part;
  return matches.filter(({ form }) => form.item?.part === nearestPart).slice(0, MAX_NEAR_MATCHES);
}
