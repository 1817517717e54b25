import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readCountedCode } from '../../../../src/lib/tools/parts-list/by-code.ts';
import { listCsv } from '../../../../src/lib/tools/parts-list/csv.ts';
import { enquiryText, mailto } from '../../../../src/lib/tools/parts-list/enquiry.ts';
import { couplingArticle } from '../../../../src/lib/tools/parts-list/line.ts';
import {
  orderForArticle,
  type ListLineWithOrder,
} from '../../../../src/lib/tools/parts-list/article-order.ts';
import { spreadsheetCsv, unescapeFormulas } from '../../../../src/lib/tabular/write.ts';
import { index, t } from '../../../support/codes.ts';

function coupling(
  note: string,
  choices: object = { d1: 20, d2: 20, spider: 'R' },
  size = '24-28',
): ListLineWithOrder {
  const article = couplingArticle(`trasco-es/gesm/${size}`, 'GESM 24/28', choices);
  return { ...article, ...orderForArticle(index, article), quantity: 3, note };
}

describe('a line', () => {
  it('is stored with its code as SIT writes it', () => {
    expect(readCountedCode(index, 'gesm2428f20')).toMatchObject({
      article: { code: 'GESM 24/28 F20' },
    });
  });

  it('is not made from a code with two meanings or an impossible bore', () => {
    expect(readCountedCode(index, 'AD 24')).toMatchObject({
      errors: [{ key: 'parts-list.code.several' }],
      offers: { length: 2 },
    });
    expect(readCountedCode(index, 'GESM 24/28 F50')).toMatchObject({
      errors: [{ key: 'codes.takes.between' }],
    });
  });

  it('says which meaning of a code it has', () => {
    const reading = readCountedCode(index, 'AD 24');
    const names =
      'offers' in reading && reading.offers.map((offer) => orderForArticle(index, offer).name);
    expect(names).toEqual(['AD 24 (SITEX 24)', 'AD 24 (Nylex C 24)']);
  });

  it('warns of open choices, of a bore out of range and of a size that is gone', () => {
    const warnings = ({ warnings }: ListLineWithOrder): string =>
      warnings.map(({ key, params }) => t(key, params)).join(' ');
    expect(warnings(coupling('', { d1: 20 }))).toContain('still open');
    expect(warnings(coupling('', { d1: 20, d2: 50 }))).toContain('32 mm');
    expect(warnings(coupling('', {}, '25-29'))).toContain('not in the current catalogue');
  });
});

describe('the CSV file', () => {
  it('gives the total of each part', () => {
    const { data } = Papa.parse<string[]>(listCsv([coupling('pump')], t, 'en').trim());
    expect(data.slice(1).map((row) => [row[1], row[2], row[5]])).toEqual([
      ['6', 'GESM 24/28 F20', 'pump'],
      ['3', 'AES 24/28 R', 'pump'],
    ]);
  });

  it.each(['=1+1', '+49 30', '-2+3', '@SUM(A1)', ' =1', '\t=1', '=1\n=2', 'a;=1', 'a,=1', '"=1"'])(
    'keeps %j from being a formula under any delimiter',
    (note) => {
      for (const language of ['en', 'de'] as const) {
        const csv = spreadsheetCsv([[1, note]], language);
        for (const delimiter of [',', ';', '\t']) {
          const cells = Papa.parse<string[]>(csv, { delimiter }).data.flat();
          expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
        }
        const [[, written = ''] = []] = Papa.parse<string[]>(csv, {
          delimiter: language === 'en' ? ',' : ';',
        }).data;
        expect(unescapeFormulas(written.trim())).toBe(note.trim());
      }
    },
  );
});

describe('the enquiry', () => {
  it('keeps a note inside the body of the e-mail', () => {
    const text = enquiryText([coupling('a&bcc=x@example.com 100% {name}')], [], t);
    const { searchParams } = new URL(mailto('sales@example.com', 'Enquiry', text) ?? '');
    expect([...searchParams.keys()]).toEqual(['subject', 'body']);
    expect(searchParams.get('body')).toContain('6 × GESM 24/28 F20');
    expect(searchParams.get('body')).toContain('\r\n   Note: a&bcc=x@example.com 100% {name}');
  });

  it('has no link that a mail program would cut off', () => {
    expect(mailto('sales@example.com', 'Enquiry', 'ü'.repeat(400))).toBeUndefined();
  });
});
