import { distinct } from '../collections.ts';
import { endOn, type Choices } from '../coupling/choices.ts';
import { findProblems, isRefusal, type Problem } from '../coupling/problems.ts';
import { hubWords } from './describe.ts';
import {
  orderableSize,
  type CodeForm,
  type CodeIndex,
  type IndexedSeries,
  type IndexedSize,
  type OrderItem,
  type OrderableSize,
  type OrderLine,
} from './model.ts';
import { orderLine } from './order-lines.ts';
import { choiceOf } from './pattern.ts';
import { matchLetters, leadingLetters, scanCode, lettersAndDigits, type InchBore } from './scan.ts';

/** One meaning of a code. */
export interface CodeMatch {
  /** The size's id and title. */
  size: string;
  title: string;
  choices: Choices;
  /** The part with its code as SIT writes it, unless the text names only the size. */
  part?: OrderLine;
  /** What the size cannot be ordered with, and cautions. */
  problems: Problem[];
  form: CodeForm;
  /** If its bore is a rounded inch figure that fits several shafts, this is the part with each. */
  meanings?: CodeMatch[];
}

/** No code is nearly this long. */
export const MAX_CODE_LENGTH = 80;

export function isOrderable({ problems }: CodeMatch): boolean {
  return !problems.some(isRefusal);
}

export function matchOf(size: OrderableSize, form: CodeForm, read: Choices): CodeMatch {
  const { hub: id, side = 1, item } = form;
  const choices = id ? { ...read, [endOn(side).hub]: id } : read;
  const hub = size.hubs.find((each) => each.id === id);
  const says = item?.says?.filter((name) => choiceOf(name, side) in choices);
  const part = item && orderLine(size, { ...item, says }, choices, side);
  return {
    size: size.id,
    title: size.title,
    choices,
    part: part && { ...part, details: [...hubWords(hub), ...part.details] },
    problems: findProblems(size, choices),
    form,
  };
}

/** Adds what there is to say about a bore that was written in decimal inches. */
function withInchRemarks(size: OrderableSize, match: CodeMatch, inchBores: InchBore[]): CodeMatch {
  const remarks = inchBores.flatMap(({ field, error, echo, caution }): Problem[] => {
    const remark = error ?? caution ?? echo;
    return remark ? [{ field, ...remark, ...(!error && { caution: true }) }] : [];
  });
  const open = inchBores.filter(({ candidates }) => candidates);
  const problems = [...remarks, ...match.problems];
  if (open.length === 0) return { ...match, problems };
  const meanings = open
    .reduce(
      (all, { field, candidates = [] }) =>
        all.flatMap((choices) => candidates.map(({ value }) => ({ ...choices, [field]: value }))),
      [match.choices],
    )
    .map((choices) => matchOf(size, match.form, choices));
  return { ...match, problems, meanings };
}

/**
 * The one kind of part that all these forms order, with the word in which their codes differ left
 * open: `GRMP {size} A F{bore}` and `GRMP {size} B F{bore}` give `GRMP {size} {execution} F{bore}`.
 */
function sharedItem(forms: CodeForm[]): OrderItem | undefined {
  const item = forms[0]?.item;
  if (!item || forms.some((form) => form.item?.part !== item.part)) return undefined;
  const codes = distinct(forms.map((form) => form.item?.code ?? ''));
  if (codes.length === 1) return item;
  const words = codes.map((code) => code.split(' ')).sort((a, b) => b.length - a.length);
  const isShared = (word: string): boolean => words.every((each) => each.includes(word));
  const pattern = words[0]?.map((word) => (isShared(word) ? word : '{execution}'));
  return { ...item, code: distinct(pattern ?? []).join(' ') };
}

/** Finds the fullest reading for one size. Where that fits several hubs, none of them is chosen. */
function bestMatch(
  text: string,
  forms: [CodeForm, start: number][],
  series: IndexedSeries,
  indexed: IndexedSize,
): CodeMatch[] {
  const readings = forms.flatMap(([form, start]) =>
    scanCode(text, start, form, series, indexed).map((reading) => ({ ...reading, form })),
  );
  if (readings.length === 0) return [];
  const size = orderableSize(series, indexed);
  const ranked = readings
    .map(({ form, choices, missing, inchBores }) => {
      const match = matchOf(size, form, choices);
      return {
        match,
        choices,
        missing,
        inchBores,
        rank: 2 * missing + (isOrderable(match) ? 0 : 1),
      };
    })
    .sort((a, b) => a.rank - b.rank);
  const [best] = ranked;
  if (!best) return [];

  const { form } = best.match;
  // A text that stops at the size could go on as any of the forms: GMD 32 is not yet GMD 032 M.
  const stopsAtSize =
    best.missing > 0 && !form.hasRow && /\d$/.test(text) && Object.keys(best.choices).length === 0;
  const rivals = ranked
    .filter(({ rank, match }) => (stopsAtSize ? isOrderable(match) : rank === best.rank))
    .map(({ match }) => match.form);
  if (!stopsAtSize && (!form.hub || rivals.every(({ hub }) => hub === form.hub))) {
    return [withInchRemarks(size, best.match, best.inchBores)];
  }
  const hubForms = rivals.filter(({ hub }) => hub);
  const item = stopsAtSize && hubForms.length < rivals.length ? undefined : sharedItem(hubForms);
  const hub = item && hubForms.every((each) => each.hub === form.hub) ? form.hub : undefined;
  const shared = matchOf(size, { ...form, hub, item }, best.choices);
  return [withInchRemarks(size, shared, best.inchBores)];
}

/**
 * Every meaning of an order code or a size's name, as people write it: in any case, with or
 * without spaces, and with the size as `24/28`, `24-28`, `2428` or `24`. Orderable ones come first.
 */
export function parseCode(index: CodeIndex, written: string): CodeMatch[] {
  const text = written.trim().toUpperCase();
  if (text.length > MAX_CODE_LENGTH) return [];
  const matches = index.flatMap((series) => {
    const brand = lettersAndDigits(series.brand);
    const starts = ['', 'SIT', brand, `SIT${brand}`]
      .map((prefix) => matchLetters(text, 0, prefix))
      .filter((start) => start >= 0);
    const forms = series.forms.flatMap((form) =>
      starts
        .map((start): [CodeForm, number] => [
          form,
          matchLetters(text, start, leadingLetters(form.pattern)),
        ])
        .filter(([, end]) => end >= 0),
    );
    return forms.length > 0
      ? series.sizes.flatMap((size) => bestMatch(text, forms, series, size))
      : [];
  });
  // Many sizes share a spider or an accessory, so only the first that offers it is kept.
  const seen = new Set<string>();
  return matches
    .sort((a, b) => Number(isOrderable(b)) - Number(isOrderable(a)))
    .filter(({ form, part }) => {
      const code = lettersAndDigits(part?.code ?? '');
      return !(form.hasRow || form.item?.optional) || (!seen.has(code) && seen.add(code));
    });
}
