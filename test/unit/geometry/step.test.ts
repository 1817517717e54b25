import { expect, test } from 'vitest';
import { lineModel } from '../../../src/lib/geometry/line-model.ts';
import { isTrueToSize } from '../../../src/lib/geometry/model.ts';
import { literal, real } from '../../../src/lib/geometry/step/entities.ts';
import { writeStep } from '../../../src/lib/geometry/step/step.ts';
import { InputError, stepModel } from '../../../src/package/models.ts';
import { sampledOrders } from '../../support/models/orders.ts';
import { model, sizesBySeries, source } from '../../support/models/sources.ts';
import { stepFaults } from '../../support/models/step-text.ts';

const orders = sampledOrders(3, 3);

test.each(sizesBySeries)(
  '%s: by the text, every shell is closed and faces outwards',
  (series, ids) => {
    const ordered = orders
      .filter(({ id }) => id.startsWith(`${series}/`))
      .map((order) => order.model);
    for (const made of [...ids.map((id) => model(id)), ...ordered]) {
      const step = writeStep(made);
      expect(stepFaults(step), made.id).toEqual([]);
      expect(step.length, made.id).toBeLessThan(300_000);
      expect(step, made.id).not.toMatch(/[^\n -~]|NaN|Infinity|undefined/);
    }
  },
);

test('that check notices a flipped face and a flipped edge', () => {
  const step = writeStep(model('trasco/gr/28-38'));
  expect(stepFaults(step.replace(/(ADVANCED_FACE.*)\.T\./, '$1.F.'))).toEqual([
    'a loop runs against its face',
  ]);
  expect(stepFaults(step.replace(/(ORIENTED_EDGE.*)\.T\./, '$1.F.'))).toContain('a shell is open');
});

test('every size has a model but those whose letters are not defined', () => {
  const ids = sizesBySeries.flatMap(([, each]) => each);
  expect(ids.filter((id) => !isTrueToSize(model(id)))).toEqual(
    ids.filter((id) => id.startsWith('p-coupling/gomp/')),
  );
});

test('the file names its schema and unit, and says what is simplified', () => {
  const step = stepModel('trasco/gr/28-38', { d1: 24, d2: 28 });
  expect(step).toMatch(/^ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION\(.*Simplified.*jaws/);
  expect(step).toContain("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214");
  expect(step).toContain('SI_UNIT(.MILLI.,.METRE.)');
  expect(step).toContain("PRODUCT('GRMP 28/38 A F24'");
});

test('reals have a point, and strings are escaped', () => {
  expect([12, -0.5, 1e-7, 1e-12].map(real)).toEqual(['12.', '-0.5', '1.E-7', '0.']);
  expect(literal("it's Ø\\")).toBe("'it''s \\X2\\00D8\\X0\\\\\\'");
});

test.each<[string, object, string]>([
  ['trasco/gr/28-38', { d1: 50 }, 'd1'],
  ['trasco/gr/28-38', { d1: '24' }, 'd1'],
  ['trasco/gr/28-38', { bore: 24 }, 'bore'],
  ['trasco/gr/29', {}, 'id'],
  ['constructor', {}, 'id'],
  ['p-coupling/gomp/35', {}, 'id'],
])('stepModel refuses %s with %o, and names %s', (id, choices, input) => {
  expect(() => stepModel(id, choices)).toThrow(InputError);
  expect(() => stepModel(id, choices)).toThrow(new RegExp(`^${input}: `));
});

test("a single part's file says that its own bore is open, and not that another part's is", () => {
  const says = (texts: Record<string, string>, complete: boolean) =>
    writeStep(
      lineModel(source('trasco/grb/38-45'), texts, { name: 'codes.part.bush', complete })!,
    ).includes('An open bore is shown at its largest.');
  expect([says({}, false), says({ d1: '20' }, true)]).toEqual([true, false]);
});

test('a line of a list gives its coupling, its single part, or nothing', () => {
  const names = (id: string, entries: Record<string, string>, code?: string) =>
    lineModel(
      source(id),
      entries,
      code ? { name: code === 'GU3E' ? 'codes.part.joint' : 'codes.part.hub', code } : undefined,
    )?.parts.map(({ name }) => name);
  const id = 'trasco-es/gesm/24-28';
  expect(names(id, { d1: '20', d2: '24', spider: 'G' })).toEqual([
    'GESM 24/28 F20',
    'GESM 24/28 F24',
    'AES 24/28 G',
  ]);
  expect(names(id, { d1: '32' }, 'GESM 24/28 F32')).toEqual(['GESM 24/28 F32']);
  expect(names('trasco-es/gesa/24-28', { d1: '20' }, 'GESA 24/28 F20')).toEqual([
    'GESA 24/28 F20',
    'GESA 24/28 F20 ring',
  ]);
  expect(names('universal-joints/e/gu3e', {}, 'GU3E')).toHaveLength(3);
  expect(names(id, { d1: '50' })).toBeUndefined();
});
