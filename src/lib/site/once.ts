import { remembered } from '../collections.ts';

/** Computes once in a build, and so for all languages. Afresh for the dev server. */
export function once<Value, Key = void>(compute: (key: Key) => Value): (key: Key) => Value {
  return import.meta.env.DEV ? compute : remembered(compute);
}
