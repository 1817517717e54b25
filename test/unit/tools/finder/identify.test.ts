import { expect, test } from 'vitest';
import { fieldsOfSize } from '../../../../src/lib/coupling/fields.ts';
import { enclosingSpan } from '../../../../src/lib/coupling/limits.ts';
import { choiceTexts } from '../../../../src/lib/coupling/links.ts';
import { boresByShaft } from '../../../../src/lib/tools/finder/bores.ts';
import { choicesFor } from '../../../../src/lib/tools/finder/choices.ts';
import { identify, nearestSizes } from '../../../../src/lib/tools/finder/identify.ts';
import { nextMeasurement } from '../../../../src/lib/tools/finder/next-measurement.ts';
import { size } from '../../../support/catalogue.ts';
import { orderable } from '../../../support/codes.ts';
import { openOrderForm } from '../../../support/order-form.ts';
import { entries, idsOf, only } from './entries.ts';

const GESM = 'trasco-es/gesm/28-38';
const found = (measured, tolerance = 1) => idsOf(identify(entries, measured, tolerance).matches);

test('a worn hub matches within the tolerance, up to its very end', () => {
  expect(found({ outerDiameter: 64.6, hubLength: 35.2, bore: 24, spider: 'R' })).toContain(GESM);
  expect(found({ outerDiameter: 64.7 }, 0.3)).toContain(GESM);
  expect(found({ outerDiameter: 64.69 }, 0.3)).not.toContain(GESM);
  expect(found({ outerDiameter: 65, bore: 38.5 })).toContain(GESM);
  expect(found({ outerDiameter: 65, bore: 40 })).not.toContain(GESM);
});

test('a blue spider leaves TRASCO ES only', () => {
  const families = found({ outerDiameter: 65, spider: 'B' }).map((id) => id.split('/')[0]);
  expect(new Set(families)).toEqual(new Set(['trasco-es']));
});

test('the closest size comes first', () => {
  // 55 and 65 mm.
  const sizes = only('trasco-es/gesm/24-28', GESM);
  expect(idsOf(identify(sizes, { outerDiameter: 62 }, 10).matches)[0]).toBe(GESM);
});

test('a size with no printed length is undecided, not a match', () => {
  const sizes = only('trasco-es/ges-lr3/28-38');
  const { matches, undecided } = identify(sizes, { outerDiameter: 65, length: 90 }, 1);
  expect([matches, undecided[0].unanswered]).toEqual([[], ['length']]);
});

test('every size is found from its own printed dimensions', () => {
  const missed = entries.filter(({ id, dimensions }) => {
    const measured = Object.entries(dimensions).map(([name, values]) => [name, values.at(-1)]);
    return !found(Object.fromEntries(measured), 0).includes(id);
  });
  expect(missed).toEqual([]);
});

test('the next measurement is one in which the candidates differ', () => {
  const next = (...ids) => nextMeasurement(only(...ids), { outerDiameter: 59 }, 1);
  // The same hubs, with and without a spacer.
  expect(next('servomate/gsm/20', 'servomate/gsmc/20')).toBe('length');
  expect(next(GESM, 'trasco-es/gesf/28-38')).toBeUndefined();
});

test("the spider's fit tells the two jaw families apart, and the material their hubs", () => {
  const families = (measured) =>
    new Set(
      found({ outerDiameter: 65, hubLength: 35, spider: 'R', ...measured }).map(
        (id) => id.split('/')[0],
      ),
    );
  expect([...families({})]).toEqual(expect.arrayContaining(['trasco', 'trasco-es']));
  expect([...families({ fit: 'loose' })]).toEqual(['trasco']);
  expect(families({ fit: 'preloaded' })).not.toContain('trasco');
  expect(found({ outerDiameter: 65, material: 'ferrous' })).toContain('trasco/gr/28-38');
  expect(found({ outerDiameter: 65, material: 'ferrous' })).not.toContain('trasco-es/gesf/28-38');
  expect(found({ outerDiameter: 65, material: 'aluminium' })).not.toContain('trasco/gr/28-38');
  expect(
    nextMeasurement(
      only('trasco/gr-alu/28-38', 'trasco-es/gesf/28-38'),
      { bore: 20, spider: 'R', hubDiameter: 65 },
      1,
    ),
  ).toBe('fit');
});

test('a part just outside the tolerance gets a size with its dimensions as the nearest', () => {
  const missed = entries.filter(({ dimensions: { outerDiameter, hubLength } }) => {
    if (!outerDiameter) return false;
    const [own, length] = [outerDiameter[0]!, hubLength?.[0]];
    const [first] = nearestSizes(entries, { outerDiameter: own + 0.02, hubLength: length }, 0.01);
    return (
      !first?.entry.dimensions.outerDiameter?.includes(own) ||
      first.mismatches?.join() !== 'outerDiameter'
    );
  });
  expect(idsOf(missed.map((entry) => ({ entry })))).toEqual([]);
});

test('every size opens with the bore and spider that identified it', () => {
  for (const entry of entries) {
    const form = orderable(entry.id);
    if (!fieldsOfSize(form).some(({ name }) => name === 'd1')) continue;
    const [bore, spider] = [enclosingSpan(boresByShaft(entry.size).flat()).max, entry.spiders[0]];
    const { kept, lost, fields, coupling } = openOrderForm(
      form,
      choiceTexts(choicesFor(entry, { mode: 'identify', bore, spider })),
    );
    const { choices } = coupling;
    expect({ lost, bore: choices.d1 ?? choices.d2, spider: choices.spider }, entry.id).toEqual({
      lost: {},
      bore,
      spider,
    });
    expect(
      fields.filter(({ error, isDisabled, name }) => kept[name] && (error ?? isDisabled)),
      entry.id,
    ).toEqual([]);
  }
});

test('each of two bores needs a hub of its own', () => {
  expect(found({ outerDiameter: 65, bore: 24, bore2: 38 })).toContain(GESM);
  expect(found({ outerDiameter: 65, bore: 24, bore2: 42 })).not.toContain(GESM);
  expect(found({ outerDiameter: 65, bore2: 42 })).not.toContain(GESM);
  const oneHub = entries.filter(({ size }) => size.singleHub);
  expect(identify(oneHub, { bore: 25 }, 1).matches).not.toEqual([]);
  expect(identify(oneHub, { bore: 25, bore2: 25 }, 1).matches).toEqual([]);
});

test('a near miss names the bore that differs', () => {
  const misses = (bore, bore2) =>
    nearestSizes(only(GESM), { outerDiameter: 65, bore, bore2 }, 1)[0]?.mismatches;
  expect([misses(24, 50), misses(50, 24)]).toEqual([['bore2'], ['bore']]);
});

test('every size opens with both bores, each at an end that takes it', () => {
  for (const entry of entries) {
    const form = orderable(entry.id);
    if (!fieldsOfSize(form).some(({ name }) => name === 'd2')) continue;
    const [first, second] = boresByShaft(entry.size).map(enclosingSpan);
    const [one, other] = [first?.min ?? first?.max, second?.max];
    for (const [bore, bore2] of [
      [one, other],
      [other, one],
    ]) {
      const choices = choicesFor(entry, { mode: 'identify', bore, bore2 });
      const { d1, d2 } = openOrderForm(form, choiceTexts(choices)).coupling.choices;
      expect([d1, d2].sort(), entry.id).toEqual([bore, bore2].sort());
    }
  }
});

test('the measured hub goes to the bore that it takes', () => {
  // Hub A of GR 42/55 has a diameter of 75 mm, and is bored to 42 mm at most.
  const measured = { mode: 'identify', hubDiameter: 75, bore: 50, bore2: 38 } as const;
  expect(choicesFor(only('trasco/gr/42-55')[0]!, measured)).toEqual({ d1: 50, d2: 38, hub2: 'A' });
});

test('a measured long hub opens as that hub', () => {
  const id = 'trasco/gr/28-38';
  const hubLength = Number(size(id).figures['hubLength.BL']?.value);
  expect(choicesFor(only(id)[0]!, { mode: 'identify', hubLength, bore: 35 }).hub1).toBe('BL');
});

test('of equally close sizes, each family has one among the first', () => {
  expect(found({ outerDiameter: 65, hubLength: 35, spider: 'R' }).slice(0, 2)).toEqual([
    'trasco/gr/28-38',
    'trasco-es/gesf/28-38',
  ]);
});
