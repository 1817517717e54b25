import { couplingParts } from '../../codes/build.ts';
import { describePart, writeCode } from '../../codes/describe.ts';
import { readEntries, type Entries } from '../../codes/entries.ts';
import { choiceTexts } from '../../codes/link.ts';
import type { Choices, CodeIndex, Part, SizeForm } from '../../codes/model.ts';
import { recipeFor } from '../../codes/offer.ts';
import { isOrderable, parseCode } from '../../codes/parse.ts';
import { placeOf } from '../../codes/place.ts';
import { asFirstShaft, partForm } from '../../codes/spares.ts';
import { arrive } from '../../codes/travel.ts';
import type { Message, Translate } from '../../i18n/translator.ts';
import type { Query } from '../../i18n/url.ts';
import type { Article, Line } from './line.ts';

/** What it takes to change an article's choices. Without `part` it is a complete coupling. */
export interface Editable {
  form: SizeForm;
  part?: string;
  entries: Entries;
}

/** An article as today's catalogue orders it. */
export interface Resolved {
  /** Its code, or its size's title. */
  name: string;
  /** For one piece. None if the catalogue no longer has it. */
  parts: Part[];
  /** Opens its size page with the same choices. */
  query: Query;
  warnings: Message[];
  editable?: Editable;
  /** For a whole coupling, its checked choices with their defaults. */
  chosen?: Choices;
}

export type ResolvedLine = Line & Resolved;

const openChoices = (parts: Part[]): Message[] =>
  parts.every(({ complete }) => complete) ? [] : [{ key: 'parts-list.code.open' }];

function formOf(index: CodeIndex, id: string): SizeForm | undefined {
  const place = placeOf(index, id);
  if (!place) return undefined;
  const { title, name, fields } = place.size;
  return { id, title, name, fields, recipe: recipeFor(place.series.recipe, name, fields) };
}

function byCode(index: CodeIndex, whole: SizeForm, code: string): Resolved | undefined {
  const meanings = parseCode(index, code);
  const match = meanings.find((each) => each.size === whole.id);
  if (!match?.part || !match.form.item) return undefined;
  const parts = [{ ...match.part, quantity: 1 }];
  const { code: written = match.title } = match.part;
  const { part } = match.form.item;
  const form = partForm(whole, part, match.form.hub);
  const entries = choiceTexts(match.form.shaft ? asFirstShaft(match.choices) : match.choices);
  return {
    // A code with two meanings needs its size beside it.
    name: meanings.filter(isOrderable).length > 1 ? `${written} (${match.title})` : written,
    parts,
    query: match.choices as Query,
    warnings: [...match.problems, ...openChoices(parts)],
    editable: form && { form, part, entries },
  };
}

function byChoices(whole: SizeForm, { part, choices }: Article): Resolved | undefined {
  const form = part ? partForm(whole, part, choices.hub1) : whole;
  if (!form) return undefined;
  const { entries, lost } = arrive(form, choices);
  const query = { ...lost, ...entries };
  const read = readEntries(form.fields, query, () => 'en');
  const parts = couplingParts(form.recipe, form.name, read.choices);
  const faults = read.notes.flatMap(({ error, caution, message }) =>
    (error ?? caution) && message ? [message] : [],
  );
  const isSecond =
    part && entries.hub1 && !whole.recipe.hubs[0]?.some(({ id }) => id === entries.hub1);
  return {
    name: (part && parts[0]?.code) ?? form.title,
    parts,
    query: isSecond ? { hub2: entries.hub1, d2: entries.d1 } : query,
    warnings: [...faults, ...openChoices(parts)],
    editable: { form, part, entries },
    chosen: part ? undefined : read.choices,
  };
}

export function resolve(index: CodeIndex, article: Article): Resolved {
  const { size, title, code, part, choices } = article;
  const form = formOf(index, size);
  const resolved = form && (code && !part ? byCode(index, form, code) : byChoices(form, article));
  if (resolved) return resolved;
  const name = [code ?? title, ...Object.entries(choices).map((pair) => pair.join('='))].join(' ');
  return { name, parts: [], query: {}, warnings: [{ key: 'parts-list.code.gone' }] };
}

/** A single part's name says what is still open in its code, or what it is if it has no code. */
function nameInWords(
  { code, title }: Article,
  { name, parts: [piece] }: Resolved,
  t: Translate,
): string {
  if (!code || !piece) return name;
  const written = writeCode(piece, t);
  return piece.code && written ? name.replace(piece.code, written) : `${t(piece.name)} (${title})`;
}

/** Resolves each article once: the list is read at every keystroke, and 1000 lines take 0.25 s. */
export function resolver(index: CodeIndex, t: Translate): (line: Line) => ResolvedLine {
  const known = new Map<string, Resolved>();
  return (line) => {
    const key = JSON.stringify([line.size, line.code, line.part, line.choices]);
    const resolved = known.get(key) ?? resolve(index, line);
    known.set(key, resolved);
    return { ...line, ...resolved, name: nameInWords(line, resolved, t) };
  };
}

/** A line of text for each part of so many pieces. A single part is already named by its code. */
export function partLines(
  parts: Part[],
  code: string | undefined,
  pieces: number,
  t: Translate,
): string[] {
  return parts.map((part) => {
    const [written, words] = [writeCode(part, t), describePart(part, t)];
    return code
      ? words
      : `${pieces * part.quantity} × ${written ? `${written} (${words})` : words}`;
  });
}
