import { NUMBER_CHOICES, OPTION_NAMES, type Choices } from '../lib/coupling/choices.ts';
import { readForm, type FieldEntries } from '../lib/forms/read.ts';
import { fieldsOf, optionsOf, type Field, type FormSpec, type Option } from '../lib/forms/spec.ts';
import { missingInput, requireObject } from './arguments.ts';
import { InputError } from './input-error.ts';
import { messageText } from './words.ts';

const TYPES = { quantity: 'number', checkbox: 'boolean', choice: 'string', pick: 'string' };
const CHOICE_TYPES = new Map([
  ...NUMBER_CHOICES.map((name) => [name, 'number'] as const),
  ...[...OPTION_NAMES, 'hub1', 'hub2'].map((name) => [name, 'string'] as const),
  ['keyway', 'boolean'],
]);
const MAX_LISTED_CHOICES = 20;

/** Builds the options of a form that is never shown, and so needs no labels. */
export const unlabelledOptions = (values: string[]): Option[] =>
  [...new Set(values)].map((value) => ({ value, label: value }));

/** Lists the inputs that have a value. A database's `null` counts as no value. */
const givenInputs = (inputs: object): [string, unknown][] =>
  Object.entries(inputs).filter(([, value]) => value !== undefined && value !== null);

/** Refuses inputs of an unknown name or a wrong type, which would otherwise go unnoticed. */
export function requireTypes(inputs: object, types: Map<string, string>): void {
  const problems = givenInputs(inputs).flatMap(([input, value]) => {
    const type = types.get(input);
    if (!type)
      return { input, reason: `There is no such input. Use ${[...types.keys()].join(', ')}.` };
    if (typeof value !== type) return { input, reason: `This must be a ${type}.` };
    const isNotFinite = typeof value === 'number' && !Number.isFinite(value);
    return isNotFinite ? { input, reason: 'This must be a finite number.' } : [];
  });
  if (problems.length > 0) throw new InputError(problems);
}

export const typesOfForm = <V extends object>(spec: FormSpec<V>): Map<string, string> =>
  new Map(fieldsOf(spec).map(([name, { kind }]) => [name, TYPES[kind]]));

/** Reads the choices of an order. Without any, nothing is chosen. */
export function readChoices(choices: Choices | null | undefined): Choices {
  const given = choices ?? {};
  requireObject('choices', given);
  requireTypes(given, CHOICE_TYPES);
  return Object.fromEntries(givenInputs(given));
}

function choicesHint<V>(field: Field<V>): string {
  if (field.kind !== 'choice' || field.options.length > MAX_LISTED_CHOICES) return '';
  return ` The choices are ${optionsOf(field)
    .map(({ value }) => value)
    .join(', ')}.`;
}

/** Reads a caller's inputs through a calculator's own form, with its limits and its defaults. */
export function readInputs<V extends object, Needed extends keyof V & string = never>(
  spec: FormSpec<V>,
  inputs: object,
  needed: Needed[] = [],
): V & Required<Pick<V, Needed>> {
  requireObject('inputs', inputs);
  requireTypes(inputs, typesOfForm(spec));

  const entries: FieldEntries = {};
  for (const [name, value] of givenInputs(inputs)) {
    entries[name] = { text: typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value) };
  }
  const { values, fields } = readForm(spec, entries);
  const problems = fields.flatMap(({ name, field, value, error }) => {
    if (!error)
      return value === undefined && needed.includes(name as Needed) ? missingInput(name) : [];
    const hint = error.key === 'calculator.error.choice' ? choicesHint(field) : '';
    return { input: name, reason: messageText(error) + hint };
  });
  if (problems.length > 0) throw new InputError(problems);
  return values as V & Required<Pick<V, Needed>>;
}
