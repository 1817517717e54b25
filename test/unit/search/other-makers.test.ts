import { expect, test } from 'vitest';
import { fallsShort } from '../../../src/lib/catalogue/other-makers/compare.ts';
import { loadOtherMakers } from '../../../src/lib/catalogue/other-makers/load.ts';
import { createCodeRowReader } from '../../../src/lib/tools/import/codes.ts';
import { readCustomerList } from '../../../src/lib/tools/import/read.ts';
import { remarkTexts } from '../../../src/lib/tools/import/report.ts';
import { t } from '../../support/codes.ts';
import { catalogue, files } from '../../support/catalogue.ts';
import { addressOf, ask, indexOf, others, textOf } from '../../support/search.ts';

const sizes = others.find(({ id }) => id === 'rotex-gs')?.sizes ?? [];
const shortfalls = (name: string): unknown[] =>
  (sizes.find((size) => size.name === name)?.figures ?? [])
    .filter(fallsShort)
    .map(({ column, hardness, theirs, ours }) => [
      hardness ?? column.key,
      theirs.value,
      ours?.value,
    ]);

test("every rating in which SIT's size falls short is marked", () => {
  expect(shortfalls('19')).toEqual(
    expect.arrayContaining([
      ['80 Sh A', 6, 5],
      ['92 Sh A', 12, 10],
      ['98 Sh A', 21, 17],
      ['64 Sh D', 26, 21],
    ]),
  );
  expect(shortfalls('28')).toEqual([['72 Sh D', 260, undefined]]);
  expect(shortfalls('65')).toEqual(
    expect.arrayContaining([
      ['98 Sh A', 940, 900],
      ['64 Sh D', 1175, 1040],
    ]),
  );
  expect(ask('ROTEX GS 19').hits[0]?.warning).toContain('lower');
});

test('a size that SIT lacks is compared with the nearest in diameter', () => {
  const largest = sizes.find(({ name }) => name === '90');
  expect(largest?.ours?.title).toBe('GESF 75');
  expect(largest?.figures[0]).toMatchObject({
    theirs: { value: 200 },
    ours: { value: 160 },
    mark: 'differs',
  });
});

test.each([
  ['rotexgs28', '/other-makers/rotex-gs/28/', 'nearest to ROTEX GS 28'],
  ['KTR Rotex 28 GS 98ShA', '/other-makers/rotex-gs/28/', 'nearest to ROTEX GS 28'],
  ['2 x ROTEX 38/45', '/products/trasco/gr/38-45/', 'Only the size number of ROTEX 38'],
  ['BoWex M-45', '/other-makers/bowex/', 'No SIT size is known to match BoWex 45'],
  ['rotex 28 mm', '/other-makers/rotex/', 'Only the size numbers of ROTEX'],
  ['L100', '/products/trasco/gr/28-38/?spider=R', 'no drop-in replacement'],
  ['Lovejoy L090', '/other-makers/lovejoy-l/', 'No SIT size is known to match Lovejoy L090'],
  ['oldham 25', '/tools/select/', 'no coupling of the type Oldham'],
])('"%s" leads to %s', (query, address, notice) => {
  const { hits, ...answer } = ask(query);
  expect(hits.map(addressOf)[0]).toBe(address);
  expect(answer).toMatchObject({ certain: false, notice: expect.stringContaining(notice) });
});

// Each is the smallest size whose strongest spider and widest hub, as SIT prints them, are enough.
test.each([
  ['hrc', '70', ['GR 24/32 G', 'GRB 28/38 G']],
  ['hrc', '130', ['GR 48/60 R', 'GRB 42/55 R']],
  ['hrc', '150', ['GR 55/70 R', 'GRB 55/70 R']],
  ['hrc', '280', ['GR 100/110 G', 'GRB 90/100 R']],
  ['lovejoy-l', '035', ['GESM 9 B']],
  ['lovejoy-l', '070', ['GR 19/24 R']],
  ['lovejoy-l', '150', ['GR 42/55 R']],
  ['lovejoy-l', '2955', ['GR 100/110 V']],
])('%s %s gets %j', (product, name, expected) => {
  const size = others.find(({ id }) => id === product)?.sizes.find((each) => each.name === name);
  expect(size?.substitutes?.map(({ title, spider }) => `${title} ${spider}`)).toEqual(expected);
});

test('no substitute falls short of a listed torque or bore, and each says whose figures they are', () => {
  const listed = others.filter(({ id }) => ['hrc', 'lovejoy-l'].includes(id));
  const figures = listed.flatMap(({ sizes }) => sizes.flatMap((size) => size.figures));
  // HRC has 8 sizes with 4 figures each, and the L type 16 with 5.
  expect(figures).toHaveLength(8 * 4 + 16 * 5);
  expect(figures.filter(fallsShort)).toEqual([]);
  expect(ask('Lovejoy L110').hits.map(textOf).join()).toMatch(/Rathi's figures.*not Lovejoy's/);
});

test('the folder may be missing, but not name an unknown series', () => {
  expect(loadOtherMakers(catalogue, new Map())).toEqual([]);
  const faulty = new Map(files).set(
    'other-makers/products.yaml',
    Buffer.from('a: { name: A, series: no/such }'),
  );
  expect(() => loadOtherMakers(catalogue, faulty)).toThrow(/no\/such.*\n.*no such series/);
});

test.each(['Pos;Article;Qty\n', ''])(
  "a list's rows say the same, and none becomes a SIT part (header %j)",
  async (header) => {
    const { codes, makers } = indexOf('en');
    const text = `${header}1;ROTEX GS 19 98ShA;2\n2;BoWex M-28;1\n3;L095;4`;
    const list = await readCustomerList(Buffer.from(text), codes, {}, makers);
    const rows = list.rows.map(createCodeRowReader(list, codes, makers));
    expect(rows.map(({ status, article, link }) => [status, article, link?.path])).toEqual([
      ['error', undefined, '/other-makers/rotex-gs/19/'],
      ['error', undefined, '/other-makers/bowex/'],
      ['error', undefined, '/other-makers/lovejoy-l/095/'],
    ]);
    expect(rows.map((row) => remarkTexts(row, t).join(' '))).toEqual([
      expect.stringMatching(/GESF 19\/24.*lower.*trademark of KTR/),
      expect.stringMatching(/Only the size number.*SITEX 28 has the same number/),
      expect.stringMatching(/Lovejoy L095, SIT has GR 24\/32.*no drop-in replacement/),
    ]);
  },
);
