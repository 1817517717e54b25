/** `sit-couplings/codes`: building and reading order codes. */
import { sizeInIndex, type OrderableSize, type OrderLine } from '../lib/codes/model.ts';
import { isOrderable, parseCode } from '../lib/codes/parse.ts';
import { withoutUndefined } from '../lib/collections.ts';
import type { Choices } from '../lib/coupling/choices.ts';
import { fieldsOfSize, type OrderField } from '../lib/coupling/fields.ts';
import type { Message } from '../lib/i18n/translator.ts';
import { orderForArticle } from '../lib/tools/parts-list/article-order.ts';
import { couplingArticle } from '../lib/tools/parts-list/line.ts';
import { requireString } from './arguments.ts';
import { codeIndex } from './data/codes.ts';
import { InputError } from './input-error.ts';
import { readChoices } from './inputs.ts';
import { messageText } from './words.ts';

export { InputError, type InputProblem } from './input-error.ts';
export type { Choices, OrderField, OrderLine as Part };

/** One meaning of an order code. */
export interface ParsedCode {
  /** The size's id and title. */
  id: string;
  title: string;
  choices: Choices;
  /** The part with its code as SIT writes it, unless the text names only a size. */
  part?: OrderLine;
  /** False if the size does not come with these choices. */
  orderable: boolean;
  warnings: Message[];
}

export interface Order {
  /** The parts of one whole coupling. A part that is not `complete` has `…` in its code. */
  parts: OrderLine[];
  /** A figure that the size does not take, choices left open, and cautions. */
  warnings: Message[];
}

function requireSize(id: string): OrderableSize {
  requireString('id', id);
  const size = sizeInIndex(codeIndex, id);
  if (!size) throw new InputError([{ input: 'id', reason: `There is no size "${id}".` }]);
  return size;
}

/**
 * Reads every meaning of a code as people write it, in any case and spacing: `gesm24/28 f20`.
 * Orderable meanings come first. A text that is no code has none.
 */
export function parseOrderCode(text: string): ParsedCode[] {
  requireString('text', text);
  return parseCode(codeIndex, text).map((match) => {
    const { size: id, title, choices, part, problems } = match;
    return { id, title, choices, part, orderable: isOrderable(match), warnings: problems };
  });
}

/** What a size lets the buyer choose, with the options or the limits of each choice. */
export function orderFields(id: string): OrderField[] {
  return withoutUndefined(fieldsOfSize(requireSize(id)));
}

/** What to order for a size. A hub or a spider that is not chosen is the one its page starts with. */
export function buildOrder(id: string, choices?: Choices | null): Order {
  const { title } = requireSize(id);
  const article = couplingArticle(id, title, readChoices(choices));
  const { parts, warnings } = orderForArticle(codeIndex, article);
  // The page falls back to its first option here, which would order a part that nobody asked for.
  const refused = warnings.filter(({ key }) => key === 'codes.notOffered');
  if (refused.length === 0) return { parts, warnings };
  throw new InputError(
    refused.map((warning) => ({
      input: 'field' in warning ? String(warning.field) : 'choices',
      reason: messageText(warning),
    })),
  );
}
