import { distinct } from '../collections.ts';
import { longDigits } from '../units/format.ts';
import { getCatalogue } from './catalogue.ts';
import { once } from './once.ts';

function numbersIn(data: unknown): number[] {
  if (typeof data === 'number') return [data];
  return typeof data === 'object' && data ? Object.values(data).flatMap(numbersIn) : [];
}

/** Lists the digits of the catalogue's long figures, which a calculator shows in full. */
export const getPrintedDigits = once(async (): Promise<string[]> => {
  const { sizes, tables } = await getCatalogue();
  return distinct(numbersIn([sizes, tables]).flatMap((value) => longDigits(value) ?? []));
});
