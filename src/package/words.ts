/** `sit-couplings/words`: what the calculations and the order codes say, in English. */
import { describeOrderLine } from '../lib/codes/describe.ts';
import type { OrderLine } from '../lib/codes/model.ts';
import { isRecord } from '../lib/collections.ts';
import type { Message } from '../lib/i18n/translator.ts';
import type { UnitSystem } from '../lib/units/units.ts';
import { requireObject, requireString } from './arguments.ts';
import { translatorFor } from './english.ts';
import { InputError } from './input-error.ts';

export { InputError, type InputProblem } from './input-error.ts';
export type { Message, UnitSystem };

/** True for a text, a number or a quantity. An unlimited figure is infinite, but none is NaN. */
function isPrintable(param: unknown): boolean {
  const value = isRecord(param) ? param.value : param;
  return typeof param === 'string' || (typeof value === 'number' && !Number.isNaN(value));
}

function requireMessage(input: string, message: Message): void {
  requireObject(input, message);
  requireString(`${input}.key`, message.key);
  const params: object = message.params ?? {};
  requireObject(`${input}.params`, params);
  const problems = Object.entries(params)
    .filter(([, param]) => param !== undefined && !isPrintable(param))
    .map(([name]) => ({
      input: `${input}.params.${name}`,
      reason: 'This must be a string, a number or a quantity.',
    }));
  if (problems.length > 0) throw new InputError(problems);
}

/** Writes a text, and blames the input for a key that has no string or a value that it lacks. */
function writeText(input: string, write: () => string): string {
  try {
    return write();
  } catch (error) {
    throw new InputError([
      { input, reason: error instanceof Error ? error.message : String(error) },
    ]);
  }
}

/** A check's title, a remark, a condition or any other message. `T_KN` stands for a subscript. */
export function messageText(message: Message, units: UnitSystem = 'metric'): string {
  requireMessage('message', message);
  const t = translatorFor(units === 'inch' ? 'inch' : 'metric');
  return writeText('message', () => t(message.key, message.params ?? {}));
}

/** One line of an order, such as "Hub: clamping, bore 20 mm". An order is always metric. */
export function partText(part: OrderLine): string {
  requireObject('part', part);
  requireString('part.name', part.name);
  const code = part.code ?? '';
  requireString('part.code', code);
  if (!Array.isArray(part.details))
    throw new InputError([{ input: 'part.details', reason: 'This must be an array.' }]);
  for (const detail of part.details) requireMessage('part.details', detail);
  return writeText('part', () => describeOrderLine({ ...part, code }, translatorFor('metric')));
}
