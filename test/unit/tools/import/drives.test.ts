import { describe, expect, it } from 'vitest';
import { orderLines } from '../../../../src/lib/codes/order-lines.ts';
import { assemble } from '../../../../src/lib/coupling/assemble.ts';
import { readHeading } from '../../../../src/lib/tools/import/headings/read.ts';
import type { ReadOptions } from '../../../../src/lib/tools/import/model.ts';
import { remarkTexts } from '../../../../src/lib/tools/import/report.ts';
import { couplingArticle } from '../../../../src/lib/tools/parts-list/line.ts';
import { orderForArticle } from '../../../../src/lib/tools/parts-list/article-order.ts';
import { index, orderable, t } from '../../../support/codes.ts';
import { readList, sized } from '../../../support/import.ts';
import { select } from '../../../support/select.ts';
import { workbook } from '../../../support/workbook.ts';

const inputsOf = async (file: string | Uint8Array, options?: ReadOptions): Promise<unknown> =>
  (await sized(file, options))[0]?.link?.query;

describe('a heading', () => {
  it.each([
    ['TORQUE [lb-ft]', 'torque', 'lb-ft'],
    ['torque_nm', 'torque', 'nm'],
    ['Leistung in kW', 'power', 'kW'],
    ['Drehzahl 1/min', 'speed', '1/min'],
    ['n [min-1]', 'speed', 'min-1'],
    ['rpm', 'speed', 'rpm'],
    ['T (°F)', 'temp', '°F'],
    ['Couple de pointe (N·m)', 'peak', 'N·m'],
    ['Motor shaft d1 (in)', 'd1', 'in'],
    ['Shaft 2 in', 'd2', 'in'],
    ['Stoesse', 'shock', undefined],
    ['jMotor', 'jMotor', undefined],
    ['Torque at gearbox', 'outputTorque', undefined],
  ])('%s', (heading, name, unit) =>
    expect(readHeading(heading)).toEqual({ name, unit, technical: expect.any(Boolean) }),
  );
});

describe('a list of drives', () => {
  it("is sized by the family's method", async () => {
    // 55 kW at 1500 rpm with a peak of 700 Nm asks 1470 Nm, which only the green spider of 55/70 carries.
    const [row] = await sized(
      'Antrieb;Familie;kW;Drehzahl;Temperatur;Anläufe;Stöße;Spitzenmoment;Stück\nPumpe;Trasco;55;1500;60;6;mittel;700;2',
    );
    expect(row).toMatchObject({
      status: 'pass',
      name: expect.stringContaining('55/70'),
      quantity: 2,
      note: 'Pumpe',
      article: { choices: { spider: 'V' } },
    });
    expect(remarkTexts(row!, t).at(-1)).toContain('Not checked');
  });

  it("takes a cell's unit before its heading's", async () => {
    expect(await inputsOf('Torque [lb-ft],d1 [in],d2 [in]\n100,1 1/8,24 mm')).toMatchObject({
      torque: expect.closeTo(135.582, 3),
      d1: 28.575,
      d2: 24,
    });
  });

  it('takes units from a row of their own', async () => {
    expect(await inputsOf('Name,Torque,d1\n,[lb-ft],in\nPump,100,1')).toMatchObject({
      torque: expect.closeTo(135.582, 3),
      d1: 25.4,
    });
  });

  it('reads a separator by the given mark, the limits, the other figures or the type of cell', async () => {
    expect(await inputsOf('kW;rpm\n11;1.450', { mark: ',' })).toMatchObject({ speed: 1450 });
    expect(await inputsOf('Nm;d1 (in)\n11;1.125')).toMatchObject({ d1: 28.575 });
    expect(await inputsOf('kW;rpm\n7,5;1.450')).toMatchObject({ power: 7.5, speed: 1450 });
    expect(
      await inputsOf(
        workbook({
          Drives: [
            ['Nm', 'rpm'],
            [1.125, 1450],
          ],
        }),
      ),
    ).toMatchObject({ torque: 1.125 });
  });

  it.each([
    ['kW;rpm\n11;1.450', 'rpm: “1.450” is ambiguous'],
    ['kW;rpm\n07. Mai;1450', 'kW: “07. Mai” is a date'],
    ['Torque (kW);rpm\n11;1450', 'measures something else'],
    ['Torque (xyz);rpm\n11;1450', 'unit is not known'],
    ['Torque;Peak\n11;#REF!', 'Peak: This cannot be read'],
    ['Torque;rpm\n-5;1450', 'cannot be negative'],
    ['Torque;rpm\n;1450', 'no torque'],
    ['Torque;Name\n;Summe', 'a total'],
    ['Torque;Shock\n5;awful', '“awful” is not one of the choices'],
  ])('gives %j its own error', async (file, cause) => {
    const [bad, good] = await sized(`${file}\n${file.startsWith('kW') ? '4 kW;900' : '4 Nm'}`);
    expect(bad?.status).toBe('error');
    expect(remarkTexts(bad!, t)).toEqual([expect.stringContaining(cause)]);
    expect(good?.article).toBeDefined();
  });

  it('passes nothing without a torque, and offers nothing that fails', async () => {
    const [shafts, huge] = await sized('Torque,d1,d2\n,20,24\n90000000,,');
    expect(shafts?.status).toBe('review');
    expect([huge?.status, huge?.article]).toEqual(['fail', undefined]);
  });

  it('names the columns that it does not use', async () => {
    expect((await readList('Torque,Peak at jam\n5,50')).notices).toMatchObject([
      { params: { columns: 'Peak at jam' } },
    ]);
  });
});

it.each([
  { torque: 10, d1: 20, d2: 24 },
  { torque: 10, d1: 20, d2: 24, keyway: 'no' },
  { torque: 200, d1: 38, d2: 55, keyway: 'yes' },
] as const)('the parts list orders what the selector shows for %j', (drive) => {
  const candidates = select(drive).filter(({ verdict }) => verdict === 'pass');
  expect(candidates.length).toBeGreaterThan(10);
  for (const candidate of candidates) {
    const { id, title, choices } = candidate;
    const listed = orderForArticle(index, couplingArticle(id, title, choices)).parts.map(
      ({ code }) => code,
    );
    const shown = orderLines(assemble(orderable(id), choices)).filter(
      ({ code, complete }) => code && complete,
    );
    expect.soft(listed, id).toEqual(expect.arrayContaining(shown.map(({ code }) => code)));
  }
});

it('gives a cold range no single-flex type and none without a temperature limit', async () => {
  const rows = ['-35...+40', '-45...+40'].map((range) => `22,1470,48,48,${range}`);
  const results = await sized(['kW,rpm,d1,d2,Temp', ...rows].join('\n'));
  // TRASCO works down to −40 °C, but its factor table ends at −30.
  expect(results.map(({ status, name }) => [status, name])).toEqual([
    ['review', 'GR 42/55'],
    ['fail', undefined],
  ]);
});
