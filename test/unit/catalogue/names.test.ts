import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../src/lib/catalogue/load.ts';
import { loadOrderForms } from '../../../src/lib/catalogue/order-forms/load.ts';
import { loadSheetSizes } from '../../../src/lib/catalogue/sheets/load.ts';
import { loadSelectionData } from '../../../src/lib/catalogue/sizing/load.ts';
import { catalogue, faultsAfter, files, textOfFile } from '../../support/catalogue.ts';

test.each([
  ['juboflex/family.yaml', 'sizes: [120]', 'sizes: [210]', '210'],
  ['safemax/family.yaml', 'sizes: [35]', 'sizes: [53]', '53'],
  ['trasco/family.yaml', 'except: [14]', 'except: [14, 41]', '41'],
])('a mistyped size in %s is a fault', (file, from, to, value) => {
  expect(faultsAfter([file, from, to])).toMatchObject([{ file, value }]);
});

test.each([
  ['serlock/sheet.yaml', '[dry]', '[dri]', 'dri', loadSheetSizes],
  ['trasco-es/sheet.yaml', 'except: [48]', 'except: [84]', '84', loadSheetSizes],
  ['trasco-es/sizing.yaml', 'except: [7, 9, 12]', 'except: [7, 9, 21]', '21', loadSelectionData],
  ['trasco-es/sizing.yaml', 'sizes: [7, 9]', 'sizes: [7, 99]', '99', loadSelectionData],
  ['trasco/sizing.yaml', 'only: [AL, BL]', 'only: [AL, LB]', 'LB', loadSelectionData],
  ['trasco/codes.yaml', 'only: [A, AL]', 'only: [A, LA]', 'LA', loadOrderForms],
  ['trasco-es/codes.yaml', '12: setScrewsOrKey', '21: setScrewsOrKey', '21', loadOrderForms],
])('%s: %s mistyped as %s is a fault', (file, from, to, value, load) => {
  const edited = new Map(files).set(file, Buffer.from(textOfFile(file).replace(from, to)));
  expect(() => load(catalogue, edited)).toThrow(new RegExp(`${file}.*value "${value}"`));
});

test('a description under a mistyped name is a fault', () => {
  const edited = new Map(files).set(
    'sitex/sizng.yaml',
    Buffer.from(textOfFile('sitex/sizing.yaml')),
  );
  expect(() => loadCatalogue(['en'], edited)).toThrow('sizng.yaml\n  Nothing reads this file.');
});
