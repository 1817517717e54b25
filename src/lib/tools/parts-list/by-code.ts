import { takeCode } from '../../codes/find.ts';
import type { CodeIndex } from '../../codes/model.ts';
import { isOrderable, parseCode, type CodeMatch } from '../../codes/parse.ts';
import { OPEN } from '../../codes/pattern.ts';
import { asFirstEnd } from '../../codes/spares.ts';
import { alternativesTo, nearMatches, partsOfKind } from '../../codes/suggest.ts';
import { readWrittenCode, type WrittenCodeReading } from '../../codes/written.ts';
import { distinctBy } from '../../collections.ts';
import type { Message } from '../../i18n/translator.ts';
import { looksLikeDate } from '../../tabular/numbers.ts';
import { couplingArticle, type Article } from './line.ts';

/** A code's one meaning, or why it has none and what may have been meant. */
export type CodeReading = (
  { article: Article; cautions: Message[] } | { errors: Message[]; offers: Article[] }
) & {
  /** This is the number of pieces that stands beside the code, as in `2 pcs AR 24/32 red`. */
  count?: number;
};

const MAX_SUGGESTIONS = 5;

function articleOf(index: CodeIndex, match: CodeMatch, written?: string): Article {
  const { size, title, part, choices, form } = match;
  if (!part?.code || !form.item) return couplingArticle(size, title, choices);
  const readsBack = (code: string): boolean =>
    parseCode(index, code).some(
      (each) => each.size === size && JSON.stringify(each.part) === JSON.stringify(part),
    );
  // The code is kept as SIT writes it, or without its open words, unless that would lose something.
  const closed = part.code.split(' ').filter((word) => !word.includes(OPEN));
  const code = [part.code, closed.join(' ')].find(readsBack) ?? written;
  if (code) return { size, title, code, choices: {} };
  // No code says this much and no more, so the part is stored by its kind and its choices.
  const own = couplingArticle(size, title, form.side === 2 ? asFirstEnd(choices) : choices);
  return { ...own, code: part.code, part: form.item.part };
}

/** Says why a text that is no code was not taken, and finds what it may mean. */
function explainUnknown(
  index: CodeIndex,
  text: string,
  { code, kind, spider = '' }: WrittenCodeReading,
): [Message, CodeMatch[]] {
  const params = { text };
  if (looksLikeDate(text)) return [{ key: 'parts-list.code.date', params }, []];
  const near = nearMatches(index, text);
  const among = takeCode(index, kind === 'spider' ? `${code} ${spider}` : code).matches.filter(
    isOrderable,
  );
  if (among.length === 0 || (near.length > 0 && parseCode(index, code).length === 0))
    return [{ key: 'parts-list.code.unknown', params }, near];
  return [
    { key: 'lines.among', params },
    among.flatMap((match) => partsOfKind(index, match, kind)),
  ];
}

/** Reads a line of an order: a code, with the count and the colour that may stand beside it. */
export function readCountedCode(index: CodeIndex, text: string): CodeReading {
  const written = readWrittenCode(index, text);
  const { matches, code, count } = written;
  const orderable = matches.filter(isOrderable);
  const refuse = (errors: Message[], offered: CodeMatch[], asWritten?: string): CodeReading => ({
    errors,
    offers: distinctBy(
      offered.slice(0, MAX_SUGGESTIONS).map((match) => articleOf(index, match, asWritten)),
      (article) => JSON.stringify(article),
    ),
    count: written.mayBeDimension ? undefined : count,
  });
  const [first] = orderable;
  if (written.mayBeDimension && first)
    return refuse([{ key: 'lines.count', params: { count: String(count) } }], orderable, code);
  if (orderable.length > 1)
    return refuse([{ key: 'parts-list.code.several', params: { text } }], orderable, code);
  if (first) return { article: articleOf(index, first, code), cautions: first.problems, count };
  if (matches[0]) return refuse(matches[0].problems, alternativesTo(index, matches[0]));
  const [error, offered] = explainUnknown(index, text, written);
  return refuse([error], offered);
}
