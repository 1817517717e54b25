import { expect, it } from 'vitest';
import type { RowResult } from '../../../../src/lib/tools/import/model.ts';
import { accept, data, sized } from '../../../support/import.ts';
import { PLANT_LISTS } from '../../../support/plant-lists.ts';

const isHarsh = (id: unknown): boolean =>
  data.machines.some((each) => each.id === id && (each.caution ?? each.shock === 'heavy'));

function readingOf({ provisional, inputs = {} }: RowResult): string {
  if (provisional) return 'ask';
  return Object.entries(inputs)
    .filter(([name, value]) => name !== 'machine' || isHarsh(value))
    .map(([name, value]) => `${name}=${typeof value === 'number' ? +value.toPrecision(4) : value}`)
    .sort()
    .join(' ');
}

it.each(Object.entries(PLANT_LISTS))('reads %s right once all is accepted', async (_, list) => {
  const [file, readings] = list;
  const results = await sized(file);
  expect(results.map((row) => readingOf(accept(row, 'proposal', 'remark')))).toEqual(readings);
  expect(results.filter(({ provisional, status }) => provisional && status === 'pass')).toEqual([]);
});
