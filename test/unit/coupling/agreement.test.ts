// Each screen is reached as its user reaches it, through its own data and its own reading of the choices.
import { expect, test } from 'vitest';
import { allFigures } from '../../../src/lib/catalogue/access.ts';
import { configureFromForm, orderFormSpec } from '../../../src/lib/codes/order-form.ts';
import { orderLines } from '../../../src/lib/codes/order-lines.ts';
import { mapValues } from '../../../src/lib/collections.ts';
import type { Choices } from '../../../src/lib/coupling/choices.ts';
import { configure } from '../../../src/lib/coupling/configure.ts';
import {
  applyLinkChoices,
  buyersChoices,
  choiceTexts,
  couplingFromLink,
} from '../../../src/lib/coupling/links.ts';
import { valueOf } from '../../../src/lib/coupling/printed.ts';
import { isRefusal } from '../../../src/lib/coupling/problems.ts';
import type { Hub } from '../../../src/lib/coupling/size.ts';
import { readForm } from '../../../src/lib/forms/read.ts';
import { modelOf } from '../../../src/lib/geometry/model.ts';
import {
  dependsOnChoices,
  figureAsOrdered,
  ORDERED_NOTATIONS,
  orderedFigures,
  writeBores,
} from '../../../src/lib/sheet/ordered-figures.ts';
import { comparisonSections } from '../../../src/lib/tools/compare/sections.ts';
import { finderEntries } from '../../../src/lib/tools/finder/slice.ts';
import { couplingArticle } from '../../../src/lib/tools/parts-list/line.ts';
import { orderForArticle } from '../../../src/lib/tools/parts-list/article-order.ts';
import { warnOfWeakShafts } from '../../../src/lib/engineering/coupling/weak-shafts.ts';
import { selectLimiters } from '../../../src/lib/tools/safemax/calculate.ts';
import { limiterSeries } from '../../../src/lib/tools/safemax/slice.ts';
import { selectCouplings } from '../../../src/lib/tools/select/index.ts';
import { formatValue } from '../../../src/lib/units/format.ts';
import { NEUTRAL } from '../../../src/lib/units/parse.ts';
import { catalogue, size } from '../../support/catalogue.ts';
import { couplings, index, orderable, t } from '../../support/codes.ts';
import { combinationsOf, seeded } from '../../support/combinations.ts';
import { sizesBySeries, source } from '../../support/models/sources.ts';
import { data } from '../../support/select.ts';

const entries = new Map(finderEntries(catalogue, couplings).map((entry) => [entry.id, entry]));
const limiters = limiterSeries(catalogue, couplings, (id) => id);

function inComparison(id: string, texts: Record<string, string>) {
  const entry = entries.get(id)!;
  const coupling = couplingFromLink(entry.size, texts);
  const compared = { ...size(id), figures: {}, tables: {}, traits: [], terms: {}, entry, coupling };
  const [overview] = comparisonSections([compared], { t, locale: NEUTRAL });
  return (name: string) =>
    overview.rows.find((row) => row.id === `overview ${name}`)?.cells[0].text;
}

/** The selector's candidate for this size, with no other hubs than the chosen ones to try. */
function inSelector(id: string, choices: Choices, hubs: Hub[]) {
  const [familyId, seriesSlug, slug] = id.split('/');
  const family = data.families.find((each) => each.id === familyId);
  const series = family?.series.find((each) => each.slug === seriesSlug);
  const own = series?.sizes.find((each) => each.slug === slug);
  if (!own || hubs.some(({ bores }) => !bores)) return undefined;
  const sizing = {
    ...own,
    types: own.types && { [choices.type]: own.types[choices.type] },
    hubs: hubs.map((hub, at) => ({
      ...(own.hubs.find((each) => each.id === hub.id) ??
        orderable(id).hubs.find((each) => each.id === hub.id)),
      side: own.singleHub ? undefined : at + 1,
      onRequest: false,
    })),
  };
  const { type, long, spider, d1, d2, dbse, flange, diameter, keyway } = choices;
  const only = { ...series, order: { type, long }, sizes: [sizing] };
  const drive = {
    ...{ pick: id, spider, dbse, flange, torque: 0.001, speed: 1, maxLength: 50_000 },
    ...(own.singleHub ? { d2: d1 } : { d1, d2 }),
    brake: diameter && Number(diameter),
    keyway: keyway === undefined ? undefined : keyway ? 'yes' : 'no',
  };
  return selectCouplings({ ...data, families: [{ ...family, series: [only] }] }, drive)[0];
}

/** Where the screens differ from the order form's coupling, as sentences. */
function disagreements(id: string, spec, choices: Choices): string[] {
  const found: string[] = [];
  const agree = (what: string, shown: unknown, expected: unknown) => {
    const [a, b] = [shown, expected].map((each) => JSON.stringify(each));
    if (a !== b) found.push(`${id} ${JSON.stringify(choices)}: ${what} is ${a}, not ${b}`);
  };
  const texts = choiceTexts(choices);
  const form = readForm(
    spec,
    mapValues(applyLinkChoices(orderable(id), texts).kept, (text) => ({ text })),
  );
  const coupling = configureFromForm(orderable(id), form.values);
  const lines = orderLines(coupling);
  const { ends, hubTorque, size: whole } = coupling;
  const [torque, speed, length] = [
    valueOf(coupling.torque),
    valueOf(coupling.maxSpeed),
    coupling.length ?? undefined,
  ];
  const bores = ends.map(({ bore }) => bore);
  agree('the form’s validity', form.valid, true);
  agree('the bores', bores, [choices.d1, choices.d2].slice(0, ends.length));

  const sheet = orderedFigures(coupling);
  agree('the sheet’s length', sheet.length?.[0], length);
  agree('the sheet’s speed', sheet.speed?.[0], speed);
  for (const figure of allFigures(size(id)).filter(dependsOnChoices)) {
    const own = { length, maxSpeed: speed }[figure.meaning];
    const shown = figure.value && own && figureAsOrdered(coupling, figure.key, figure.value);
    if (shown) agree(`the sheet’s ${figure.key}`, shown, own);
  }

  if (Object.keys(texts).length > 0) {
    const compared = inComparison(id, texts);
    const expected = { length, speed, hubTorque, torque: sheet.torque?.[0] };
    for (const [name, value] of Object.entries(expected)) {
      const written = value && formatValue({ ...ORDERED_NOTATIONS[name], value }, NEUTRAL);
      if (written) agree(`the comparison’s ${name}`, compared(name).split(/[–\u00a0]/)[0], written);
    }
    if (whole.choosesBores && bores.some(Boolean)) {
      agree('the comparison’s bores', compared('bore'), writeBores(coupling, NEUTRAL));
    }
  }

  const line = orderForArticle(index, couplingArticle(id, whole.title, buyersChoices(coupling)));
  agree('the list’s order', line.parts, lines);
  agree('the list’s sheet', orderedFigures(line.coupling), sheet);

  const { model, problems } = modelOf(source(id), coupling.choices);
  if (model) {
    const overall = model.dimensions.find(({ figure }) =>
      ['length', 'lengthMin'].includes(figure.meaning),
    );
    if (length && overall) agree('the drawing’s length', overall.figure.value, length);
    for (const [shaft, bore] of bores.entries()) {
      const bored = model.parts.find((part) => part.shaft === shaft && part.bore);
      if (bore)
        agree(
          'the model’s bore',
          bored?.bore.diameter.value.toFixed(2),
          Number(bore.toFixed(3)).toFixed(2),
        );
    }
    if (lines.every(({ complete }) => complete)) agree('the model’s order', model.lines, lines);
  } else {
    // A model is refused only where the catalogue lacks its dimensions.
    agree(
      'the refusal',
      problems.map(({ key }) => key.split('.')[0]),
      ['drawing'],
    );
  }

  const candidate = inSelector(
    id,
    coupling.choices,
    ends.map(({ hub }) => hub),
  );
  if (candidate) {
    const capacities = (...ids: string[]) =>
      candidate.checks.flatMap((check) => (ids.includes(check.id) && check.capacity) || []);
    const least = (values: number[]) => (values.length > 0 ? Math.min(...values) : undefined);
    agree('the checked length', candidate.length, length);
    agree('the checked speed', least(capacities('speed', 'brake')), speed);
    const atAnyBore = ends.flatMap(({ hub, side }) => (hub.torque ? `hub-${side}` : []));
    if (!ends.some(({ hub }) => hub.torque && hub.torqueByBore)) {
      agree('the checked torque', least(capacities('nominal', 'inner-hub', ...atAnyBore)), torque);
    }
    const byBore = ends.flatMap(({ hub, side }) => (hub.torqueByBore ? `hub-${side}` : []));
    if (hubTorque) agree('the checked hub torque', least(capacities(...byBore)), hubTorque);
    const refused = candidate.checks.filter(
      ({ id, status }) => id.startsWith('bore') && status === 'fail',
    );
    agree('the refused bores', refused, []);
    const ordered = orderLines(
      configure(orderable(id), { ...coupling.choices, ...choiceValues(candidate.choices) }),
    );
    agree('the selector’s order', ordered, lines);
  }

  const limiter = limiters.find((series) => id.startsWith(`${series.id}/`));
  if (limiter && coupling.tripRange) {
    const { type, spider, d1, d2 } = choices;
    const failuresAt = (setting: number) =>
      selectLimiters(limiter, { type, spider, d1, d2, torque: setting })
        .find((each) => each.coupling.size.id === id)
        .checks.filter(({ status }) => status === 'fail');
    for (const setting of [coupling.tripRange.max, coupling.tripRange.max + 1]) {
      const refused = configure(whole, {
        ...choices,
        springs: undefined,
        torque: setting,
      }).problems.some(isRefusal);
      // An order is refused for the limiter's own parts. Of the buyer's shafts it warns.
      const failures = failuresAt(setting).map((check) => check.id);
      const ofOwnParts = failures.filter((failure) => !/^(shaft|key)-/.test(failure));
      agree(`the refusal of ${setting} Nm`, refused, ofOwnParts.length > 0);
      if (failures.some((failure) => failure.startsWith('shaft-'))) {
        const warnings = warnOfWeakShafts({ torque: setting, d1, d2 }, limiter);
        agree(`the warning at ${setting} Nm`, warnings.length > 0, true);
      }
    }
  }
  return found;
}

const choiceValues = (choices: Choices) =>
  Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));

test.each(sizesBySeries)('every screen gives the same coupling for each %s', (_, ids) => {
  const draw = seeded(21);
  const found = ids.flatMap((id) => {
    const spec = orderFormSpec(orderable(id), t);
    return combinationsOf(orderable(id), draw).flatMap((choices) =>
      disagreements(id, spec, choices),
    );
  });
  expect(found.slice(0, 3)).toEqual([]);
});
