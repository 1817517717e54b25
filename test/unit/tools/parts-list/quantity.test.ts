import { expect, test } from 'vitest';
import { readQuantity } from '../../../../src/lib/tools/parts-list/line.ts';

test.each([
  ['en', ' 25 ', 25],
  ['en', '1,000', 1000],
  ['en', '999,999', 999_999],
  ['de', '1.000', 1000],
  ['de', "12'500", 12_500],
  ['fr', '2\u202f500', 2500],
] as const)('in %s, "%s" is %i pieces', (language, text, pieces) => {
  expect(readQuantity(text, language)).toBe(pieces);
});

test('a decimal, a half-typed or an impossible quantity is refused', () => {
  const refused = [
    '',
    '0',
    '-2',
    '1,',
    '1,00',
    '1,0000',
    '0,500',
    '1.000',
    '2.5',
    '1e3',
    '1 2',
    '1000000',
  ];
  expect(refused.filter((text) => readQuantity(text, 'en') !== undefined)).toEqual([]);
  expect(readQuantity('1,000', 'it')).toBeUndefined();
});
