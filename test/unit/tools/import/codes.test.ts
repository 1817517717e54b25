import { describe, expect, it } from 'vitest';
import { createCodeRowReader } from '../../../../src/lib/tools/import/codes.ts';
import type { ReadOptions } from '../../../../src/lib/tools/import/model.ts';
import { remarkTexts } from '../../../../src/lib/tools/import/report.ts';
import { readList, refusalOf } from '../../../support/import.ts';
import { index, t } from '../../../support/codes.ts';
import { withSheetXml, workbook } from '../../../support/workbook.ts';

async function results(file: string | Uint8Array, options?: ReadOptions): Promise<string[]> {
  const list = await readList(file, options);
  return list.rows
    .map(createCodeRowReader(list, index))
    .map((row) =>
      row.name ? `${row.quantity} ${row.name}` : `${row.row}: ${remarkTexts(row, t).join(' ')}`,
    );
}

const [HUB, SPIDER] = ['GESM 24/28 F20', 'AES 24/28 R'];
const CLEAN = [`2 ${HUB}`, `5 ${SPIDER}`];
const has = (text: string): unknown => expect.stringContaining(text);

describe('a list of codes', () => {
  it.each<[string, string | Uint8Array]>([
    ['a plain header', `code,qty\n${HUB},2\n${SPIDER},5`],
    [
      'a title, blank rows and semicolons',
      `\ufeffsep=;\r\nAnfrage 17;\r\n;\r\nSTÜCK;Artikel-Nr.\r\n2,00;${HUB}\r\n;\r\n5 Stk;${SPIDER}\r\n`,
    ],
    ['UTF-16 and tabs', Buffer.from(`\ufeffCodice\tQuantità\n${HUB}\t2\n${SPIDER}\t5`, 'utf16le')],
    ['Windows-1252', Buffer.from(`Référence;Qté\ngesm2428f20;2\naes 24-28 r;5`, 'latin1')],
    ["the customer's own numbers", `Part no,Description,Qty\n4711,${HUB},2\n4712,${SPIDER},5`],
    ['a torque beside the code', `Code,Qty,Torque\n${HUB},2,60\n${SPIDER},5,60`],
    ['no header', `${HUB},2\n${SPIDER},5`],
    ['no header, the quantity first', `2\t${HUB}\n5\t${SPIDER}`],
    ["an e-mail's counts", `2 x ${HUB}\n5× ${SPIDER}`],
  ])('reads the same with %s', async (_, file) => expect(await results(file)).toEqual(CLEAN));

  it('gives each row its result or its own error', async () => {
    const rows = [
      'XYZ 1,1',
      'GESM 24/28 F50,1',
      'AD 24,1',
      '24-Aug,1',
      ',3',
      `${HUB},1.5`,
      `${HUB},1.000`,
      `${HUB},1,5`,
      `"${HUB},1`,
      `${SPIDER},5`,
    ];
    expect(await results(['Code,Qty', ...rows].join('\n'))).toEqual([
      has('2: “XYZ 1” is not a known order code'),
      has('32 mm'),
      has('more than one meaning'),
      has('is a date'),
      has('no order code'),
      has('whole number'),
      has('“1.000” is ambiguous'),
      has('more cells than the header'),
      has('10: A quotation mark'),
      `5 ${SPIDER}`,
    ]);
  });

  it('says so where the encoding is a guess', async () => {
    const { notices } = await readList(Buffer.from(`Code;Qté\n${HUB};1`, 'latin1'));
    expect(notices).toEqual([{ key: 'import.notice.encoding' }]);
  });

  it('takes no row above a code for a header or a title', async () => {
    expect(await results(`unknown\n${HUB}\nnote\n${SPIDER}`)).toHaveLength(4);
  });

  it('does not guess whether a comma is in the bore or before the quantity', async () => {
    expect(await results(`${HUB},2`)).toEqual([has('may be a decimal mark')]);
    expect(await results(`${HUB},2`, { mark: '.' })).toEqual([`2 ${HUB}`]);
    expect(await results(`${HUB},2`, { mark: ',' })).toEqual([`1 ${HUB}.2`]);
  });

  it('reads 10,000 rows and refuses more, naming the limit', async () => {
    expect((await readList(`Code\n${`${HUB}\n\n`.repeat(10_000)}`)).rows).toHaveLength(10_000);
    expect(await refusalOf(`${HUB}\n`.repeat(10_001))).toContain('limit is 10,000 rows');
    expect(await refusalOf(new Uint8Array(5 * 1024 ** 2 + 1))).toContain('5 MB');
  });

  it.each([
    ['', 'no rows'],
    ['Code;Qty\n', 'no rows'],
    ['a;b\n1;2', 'No column'],
    [`Code\n${HUB}\0`, 'damaged'],
    ['%PDF-1.7', 'another format'],
    ['PK\x03\x04 cut off', 'damaged'],
    [`Code,Qty,Menge\n${HUB},1,2`, '“Qty” and “Menge”'],
  ])('refuses %j', async (file, reason) => expect(await refusalOf(file)).toContain(reason));
});

describe('a workbook', () => {
  const rows = [
    ['Code', 'Qty'],
    [HUB, 2],
    [SPIDER, 5],
  ];

  it('is read from the first sheet with a list, and names the others', async () => {
    const file = workbook({ Cover: [['Our order']], Parts: rows, Spares: [[HUB]] });
    expect(await results(file)).toEqual(CLEAN);
    expect((await readList(file)).notices).toMatchObject([{ params: { others: 'Cover, Spares' } }]);
    expect(await results(file, { sheet: 'Spares' })).toEqual([`1 ${HUB}`]);
  });

  it('names a code that became a date', async () => {
    const file = workbook({ Parts: [...rows, [new Date('2024-08-24'), 1]] });
    expect(await results(file)).toEqual([...CLEAN, has('4: “2024-08-24” is a date')]);
  });

  it.each(['<c r="B2" t="e"><v>#REF!</v></c>', '<c r="B2"><f>1+1</f><v/></c>'])(
    'does not take %s for an empty cell',
    async (cell) => {
      const file = withSheetXml(workbook({ Parts: rows }), (xml) =>
        xml.replace(/<c r="B2".*?<\/c>/, cell),
      );
      expect(await results(file)).toEqual([has('whole number'), CLEAN[1]]);
    },
  );

  it.each([
    [' '.repeat(51 * 1024 ** 2), '50 MB'],
    ['<row r="900000"><c r="XFD900000"><v>1</v></c></row>', 'spread over'],
  ])('is refused where it is small but unpacks hugely (%#)', async (filling, reason) => {
    const file = withSheetXml(workbook({ Parts: rows }), (xml) =>
      xml.replace('</sheetData>', `${filling}</sheetData>`),
    );
    expect(file.length).toBeLessThan(1e6);
    expect(await refusalOf(file)).toContain(reason);
  });
});

it('takes the descriptions of a bill of materials without codes for its lines', async () => {
  const { kind, columns } = await readList('Item,Description,Qty\nA1,Hex nut M4,8\nA2,Washer,2');
  expect([kind, ...columns.map(({ name }) => name)]).toEqual([
    'codes',
    'reference',
    'code',
    'quantity',
  ]);
});
