import { allowedFor, isAllowed } from './check.ts';
import type { Choices, Field, Item, ListField, NumberField, Recipe } from './model.ts';
import { namesIn, placeholdersOf } from './pattern.ts';

/** The spider of the catalogue's own examples. */
const USUAL_SPIDER = 'R';

export const isList = (field: Field): field is ListField => 'options' in field;
export const isNumber = (field: Field): field is NumberField => !isList(field);
export const isChoice = (field: Field): boolean => isNumber(field) || field.options.length > 1;

/** Those of the keys that a shaft in these bores can have. */
export function keysWithin(keys: Recipe['inchKeys'], fields: Field[]): Recipe['inchKeys'] {
  const limits = fields
    .filter(isNumber)
    .flatMap(({ name, allowed }) => (/^d\d/.test(name) ? Object.values(allowed) : []));
  const largest = limits.map(({ max = Infinity, list, inch = [] }) =>
    list ? Math.max(...list, ...inch) : max,
  );
  return keys?.filter(({ over }) => over < Math.max(...largest));
}

/** A series' recipe cut down to one size. A part that no order form covers in that size loses its code. */
export function recipeFor(recipe: Recipe, size: string, fields: Field[]): Recipe {
  const optionsOf = (name: string): string[] | undefined =>
    fields.filter(isList).find((field) => field.name === name)?.options;
  const covered = (item: Item): boolean =>
    namesIn(item).every((name) => optionsOf(name)?.length !== 0);
  return {
    ...recipe,
    hubs: recipe.hubs.map((hubs, shaft) =>
      hubs.filter(({ id }) => optionsOf(`hub${shaft + 1}`)?.includes(id)),
    ),
    items: recipe.items.map((item) =>
      covered(item)
        ? item
        : {
            ...item,
            code: placeholdersOf(item.code).some(optionsOf) ? undefined : item.code,
            says: undefined,
          },
    ),
    figures: recipe.figures?.[size] && { [size]: recipe.figures[size] },
    inchKeys: keysWithin(recipe.inchKeys, fields),
  };
}

/** Whether a list starts with a value. A designation or a dimension is never presumed. */
export function hasDefault({ name, options }: ListField): boolean {
  return /^(hub\d|spider)$/.test(name) || options.length === 1 || /^[a-z]/.test(options[0] ?? '');
}

/** The choices with the open lists filled in: a hub that takes the bore, the usual spider. */
export function withDefaults(fields: Field[], choices: Choices = {}): Choices {
  const settled = { ...choices };
  for (const { name, options } of fields.filter(isList).filter(hasDefault)) {
    const suits = (option: string): boolean =>
      fields.filter(isNumber).every((field) => {
        const value = choices[field.name];
        if (field.by !== name || value === undefined) return true;
        const allowed = allowedFor(field, { [name]: option });
        return allowed !== undefined && isAllowed(allowed, value);
      });
    settled[name] ??=
      options.find((each) => each === USUAL_SPIDER) ?? options.find(suits) ?? options[0];
  }
  return settled;
}

/** A full set of valid choices, with figures from the middle of what the size takes. */
export function exampleChoices(fields: Field[]): Choices {
  const choices = withDefaults(fields);
  for (const { name, options } of fields.filter(isList)) choices[name] ??= options[0];
  for (const field of fields.filter(isNumber)) {
    const allowed = allowedFor(field, choices);
    if (!allowed) continue;
    const { min = 0, max } = allowed;
    const listed = (allowed.list ?? allowed.rated ?? []).filter((each) => isAllowed(allowed, each));
    choices[field.name] =
      listed[listed.length >> 1] ??
      (max && Math.floor(field.name === 'torque' ? (min + max) / 2 : max));
  }
  return choices;
}
