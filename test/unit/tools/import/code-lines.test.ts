import { describe, expect, it } from 'vitest';
import { createCodeRowReader } from '../../../../src/lib/tools/import/codes.ts';
import type { RowResult } from '../../../../src/lib/tools/import/model.ts';
import { remarkTexts } from '../../../../src/lib/tools/import/report.ts';
import { readCountedCode } from '../../../../src/lib/tools/parts-list/by-code.ts';
import { orderForArticle } from '../../../../src/lib/tools/parts-list/index.ts';
import { index, t } from '../../../support/codes.ts';
import { readList } from '../../../support/import.ts';
import { indexOf } from '../../../support/search.ts';

async function rowOf(line: string, quantity = ''): Promise<RowResult> {
  const list = await readList(`Code\tQty\n${line}\t${quantity}`);
  const [row] = list.rows.map(createCodeRowReader(list, index, indexOf('en').makers));
  if (!row) throw new Error(`"${line}" gave no row.`);
  return row;
}

function offersFor(line: string): string[] {
  const reading = readCountedCode(index, line);
  return 'offers' in reading ? reading.offers.map((each) => orderForArticle(index, each).name) : [];
}

describe('a code with a count or words beside it', () => {
  it.each([
    ['3 pcs GESM 19/24 F14', 3, 'GESM 19/24 F14'],
    ['2xGESM19/24F14', 2, 'GESM 19/24 F14'],
    ['GESM 19/24 F14 x 12', 12, 'GESM 19/24 F14'],
    ['Nabe GRMP 42/55 B F48 (4 Stk.)', 4, 'GRMP 42/55 B F48'],
    ['10 Stück AR 42/55 grün', 10, 'AR 42/55 V'],
    ['3 pièces de AR 38/45 rouge', 3, 'AR 38/45 R'],
    ['estrella AR 48/60 amarilla, 6 uds', 6, 'AR 48/60'],
    ['n. 2 AES 14 blu', 2, 'AES 14 B'],
    ['AR 55/70 98 Sh A - 5 pz', 5, 'AR 55/70 R'],
    ['GU1X x 2', 2, 'GU1X'],
    ['GR 42/55 x 2', 2, 'GR 42/55'],
  ])('%s is %d × %s', async (line, quantity, name) => {
    const row = await rowOf(line);
    expect(row).toMatchObject({ status: 'found', quantity, name });
    expect(remarkTexts(row, t).join()).not.toContain('one piece');
  });

  it.each([
    ['GR 42/55 x 42', '', 'a quantity or a dimension'],
    ['GRL42/55 x 900', '', 'a quantity or a dimension'],
    ['AR 42 x 55', '', 'a quantity or a dimension'],
    ['2 pcs AR 42/55', '2', 'Keep one'],
    ['0 x AR 42/55', '', 'whole number'],
    ['GDM 27 steel', '', 'Possible matches: GDM 28'],
    ['7 AR 42/55', '', 'more than an order code'],
    ['AR 42/55 R green', '', 'more than an order code'],
    ['GRMP 42/55 blue', '', 'more than an order code'],
    ['GRMP 42/55 A F1.38"', '', 'GRMP 42/55 A F1 3/8", GRMP 42/55 A F35'],
  ])('%s is not guessed', async (line, quantity, remark) => {
    const row = await rowOf(line, quantity);
    expect([row.status, row.article]).toEqual(['error', undefined]);
    expect(remarkTexts(row, t).join(' ')).toContain(remark);
  });

  it('keeps a hub a hub, with its execution open', async () => {
    const { quantity, parts } = await rowOf('GRMP 42/55 F40', '4');
    expect([quantity, parts?.map(({ name, code }) => [name, code])]).toEqual([
      4,
      [['codes.part.hub', 'GRMP 42/55 … F40']],
    ]);
  });
});

describe('a slip', () => {
  it.each([
    ['AR 42/65 V', 'AR 42/55 V', /^AR .* V$/],
    ['AR 84/60 red', 'AR 48/60 R', /^AR .* R$/],
    ['RA 28/38 R', 'AR 28/38 R', /^AR .* R$/],
    ['GMRP 42/55 B F48', 'GRMP 42/55 B F48', /^GRMP /],
    ['GESM 20/24 F14', 'GESM 19/24 F14', /^GESM .* F/],
    ['GDM 27 F20', 'GDM 28 F20', /^GDM /],
    ['spider for GR 42/55 green', 'AR 42/55 V', /^AR /],
    ['hub GR 42/55', 'GRMP 42/55 A F…', /^GRMP /],
  ])('%s is offered %s, and only parts of that kind', (line, nearest, kind) => {
    const offers = offersFor(line);
    expect(offers[0]).toBe(nearest);
    expect(offers.filter((name) => !kind.test(name))).toEqual([]);
  });
});

describe('a line in words', () => {
  it.each([
    ['Beam coupler, 10mmIDx6mmIDx25mmOD, 30mm long', [25, 30, 10, 6]],
    ['Flexible coupling 5x8mm D19 L25', [19, 25, 5, 8]],
    ['Wellenkupplung 6,35 x 8 mm, Außendurchmesser 25 mm, Länge 30 mm', [25, 30, 6.35, 8]],
    ['Accouplement alésage 10 mm, diamètre extérieur 30, longueur 35', [30, 35, 10]],
    ['Acoplamiento flexible 5 a 8 mm, largo 25 mm', [undefined, 25, 5, 8]],
    ['Giunto elastico fori 14/19 mm', [undefined, undefined, 14, 19]],
    ['Jaw coupling 1/4" bore, 1" OD', [25.4, undefined, 6.35]],
    ['Coupling OD 20 x 25 long', [20, 25]],
    ['Coupling 20x25', []],
    ['Rigid coupling 5/8 bore', []],
    ['Coupling, hub length 30, max bore 28', []],
  ])('%s leads to identifying it', async (line, [outerDiameter, length, bore, bore2]) => {
    const { status, article, link } = await rowOf(line, '2');
    expect([status, article, link?.path]).toEqual(['described', undefined, '/tools/finder/']);
    expect(link?.query).toEqual({ mode: 'identify', outerDiameter, length, bore, bore2 });
  });

  it.each([
    'Servo motor 400 W',
    'Sechskantmutter M6',
    'Gas spring 20',
    'Profile L100',
    'Pin hardened HRC 58',
    'Pneumatic coupler PC4-M10',
    'PSU',
  ])('%s is not a coupling', async (line) => {
    expect(await rowOf(line, '2.5')).toMatchObject({ status: 'unrelated', remarks: [] });
  });
});
