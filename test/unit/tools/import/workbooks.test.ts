import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { partsListLines } from '../../../../src/lib/tools/import/report.ts';
import { t } from '../../../support/codes.ts';
import { drivesIn, readList, refusalOf, sized } from '../../../support/import.ts';
import { formatted, withSheetXml, workbook } from '../../../support/workbook.ts';

const ROWS = [
  ['Name', 'Torque', 'Temperature'],
  ['Oven 1', 30, 95],
  ['Oven 2', 50],
];
const PLAIN = ['temp=95 torque=30', 'torque=50'];
const odsWith = (
  change: (xml: string) => string,
  sheets = { Drives: ROWS } as Parameters<typeof workbook>[0],
) => withSheetXml(workbook(sheets, 'ods'), change, 'content.xml');
const xlsxWith = (rows: string): Uint8Array =>
  withSheetXml(workbook({ Drives: ROWS }), (xml) =>
    xml.replace('</sheetData>', `${rows}</sheetData>`),
  );

describe.each(['xlsx', 'xls', 'ods', 'xlml', 'html'] as const)('%s', (type) => {
  it('gives a merged value to each of its rows', async () => {
    const file = workbook({ Drives: { rows: ROWS, merges: ['C2:C3'] } }, type);
    expect(await drivesIn(file)).toEqual(['temp=95 torque=30', 'temp=95 torque=50']);
  });

  it('takes the unit that a number format shows', async () => {
    const rows = [['Torque'], [formatted(1.125, '0.000" kNm"')]];
    expect(await drivesIn(workbook({ Drives: rows }, type), { mark: '.' })).toEqual([
      'torque=1125',
    ]);
  });
});

it('rounds nothing to its format, and follows one that shows thousands or fractions', async () => {
  const rows = [
    ['Torque', 'Shaft'],
    [formatted(2.44, '0 "kNm"'), formatted(2.375, '# ?/?')],
    [formatted(3000, '0.0,"kNm"'), formatted(80, '0.00')],
  ];
  expect(await drivesIn(workbook({ Drives: rows }))).toEqual([
    'd1=60.33 torque=2440',
    'd1=80 torque=3000',
  ]);
});

it.each([
  ['xlsx', workbook({ Drives: { rows: ROWS, hiddenRows: [3] } })],
  ['xlml', workbook({ Drives: { rows: ROWS, hiddenRows: [3] } }, 'xlml')],
  [
    'ods',
    odsWith((xml) =>
      xml.replace(/(.*)<table:table-row/s, '$1<table:table-row table:visibility="filter"'),
    ),
  ],
])('marks a hidden row in %s, and keeps it off the parts list', async (_, file) => {
  const results = await sized(file);
  expect(results.map(({ hidden }) => hidden)).toEqual([undefined, true]);
  expect(results[1]!.remarks).toContainEqual({ key: 'import.row.hidden' });
  expect(partsListLines(results, t)).toHaveLength(1);
});

it('reads the visible sheet that holds the list', async () => {
  const sheets = {
    Old: { rows: [['Torque'], [1]], hidden: true },
    Cover: [['Enquiry'], ['Name', 'Example Ltd'], ['Power supply', 400]],
    Drives: ROWS,
  };
  const hiddenStyle =
    '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>';
  const ods = odsWith(
    (xml) =>
      xml
        .replace('</office:automatic-styles>', `${hiddenStyle}$&`)
        .replace(/(table:name="Old" table:style-name=)"\w+"/, '$1"h"'),
    sheets,
  );
  for (const file of [workbook(sheets), workbook(sheets, 'xls'), ods])
    expect(await drivesIn(file)).toEqual(PLAIN);
  expect((await readList(ods, { sheet: 'Old' })).notices).toContainEqual({
    key: 'import.notice.hiddenSheet',
    params: { sheet: 'Old' },
  });
});

it.each([
  [
    'a sheet outside worksheets/',
    (text: string) => text.replaceAll('worksheets/sheet1', 'list'),
    '/',
  ],
  ['backslashes in its paths', (text: string) => text, '\\'],
])('opens a workbook with %s, and knows its hidden rows', async (_, move, separator) => {
  const files = Object.entries(unzipSync(workbook({ Drives: { rows: ROWS, hiddenRows: [3] } })));
  const moved = files.map(([path, bytes]) => [
    move(path).replaceAll('/', separator),
    strToU8(move(strFromU8(bytes))),
  ]);
  const file = zipSync(Object.fromEntries(moved));
  expect(await drivesIn(file)).toEqual(PLAIN);
  expect((await sized(file))[1]!.hidden).toBe(true);
});

it('reads rounded inches in numeric cells and in number formats', async () => {
  const rows = [
    ['Torque [Nm]', 'Shaft (in)'],
    [30, 1.438],
    [30, formatted(1.188, '0.000" in"')],
    [30, 1.38],
  ];
  expect(await drivesIn(workbook({ Drives: rows }))).toEqual([
    'd1=36.51 torque=30',
    'd1=30.16 torque=30',
    'torque=30 ?',
  ]);
});

describe('the limits', () => {
  it('count no row that has only a height or a space', async () => {
    const heights = Array.from({ length: 50_000 }, (_, at) => `<row r="${at + 4}" ht="20"/>`);
    const space = '<row r="1048576"><c r="A1048576" t="str"><v> </v></c></row>';
    expect(await drivesIn(xlsxWith(heights.join('') + space))).toEqual(PLAIN);
  });

  it('name the rows of a longer sheet', async () => {
    const rows = '<row><c><v>1</v></c></row>'.repeat(20_000);
    expect(await refusalOf(xlsxWith(rows))).toContain('has 20,002 rows');
  });

  it('count a repeated cell as often as it is repeated', async () => {
    const repeated = (tag: string, what: string) =>
      odsWith((xml) =>
        xml.replace(
          new RegExp(`(.*)<table:${tag}(?=[ >])(?![^>]*/>)`, 's'),
          `$1<table:${tag} table:number-${what}-repeated="1000000"`,
        ),
      );
    expect(await refusalOf(repeated('table-row', 'rows'))).toContain('limit is 10,000 rows');
    expect(await refusalOf(repeated('table-cell', 'columns'))).toContain('too many cells');
  });
});
