import { distinct } from '../../collections.ts';
import type { MotorFrame, SelectionData, SizingFamily } from '../../engineering/coupling/data.ts';
import {
  DRIVERS,
  SHOCKS,
  type Drive,
  type InputWith,
  type Scope,
} from '../../engineering/coupling/drive.ts';
import { findFrame } from '../../engineering/coupling/frame-name.ts';
import type { ChoiceField, Option, PickField } from '../../forms/spec.ts';
import type { MessageKey } from '../../i18n/english.ts';
import ENGLISH_NAMES from '../../i18n/messages/en/machines.json' with { type: 'json' };
import { applicationsOf, sizesOf, sizeTitle, spidersOf } from './offer.ts';

/** These functions put the options into words. */
export interface OptionLabels {
  translate: (key: MessageKey) => string;
  /** Translates a term of the catalogue. */
  term: (id: string) => string;
}

/** The part of a list's field that the table of inputs cannot hold. */
type ListField =
  Omit<ChoiceField<Drive & Scope>, 'label'> | Omit<PickField<Drive & Scope>, 'label'>;

function choice<Value extends string>(
  values: readonly Value[],
  label: (value: Value) => string,
  none: MessageKey = 'select.none.unknown',
): ListField {
  return { kind: 'choice', none, options: values.map((value) => ({ value, label: label(value) })) };
}

function frameField(frames: MotorFrame[], { translate }: OptionLabels): ListField {
  const isStepper = (id: string): boolean =>
    frames.some((frame) => frame.id === id && frame.kind === 'stepper');
  return {
    kind: 'pick',
    none: 'select.none.unknown',
    groups: distinct(frames.map(({ kind }) => kind)).map((kind) => ({
      label: translate(`select.frames.${kind}`),
      options: frames
        .filter((frame) => frame.kind === kind)
        .map(({ id, label }) => ({ value: id, label })),
    })),
    alias: (text) => findFrame(text, frames)?.id,
    offers: (id, { driver, frame }) =>
      id === frame || !driver || isStepper(id) === (driver === 'stepper'),
  };
}

const hasEverydayNames = (id: string): id is keyof typeof ENGLISH_NAMES =>
  Object.hasOwn(ENGLISH_NAMES, id);

/**
 * Lists the names of unlisted machines that this one is nearest to, in English and in the page's
 * language. A name belongs to a machine that runs at least as roughly, or to each that it may mean.
 */
function everydayNames(id: string, { translate }: OptionLabels): string[] {
  return hasEverydayNames(id)
    ? `${ENGLISH_NAMES[id]}, ${translate(`machines.${id}`)}`.split(', ')
    : [];
}

/** Builds the fields that narrow the search to a family, a size or a spider. */
function scopeFields(
  families: SizingFamily[],
  { term }: OptionLabels,
): Record<keyof Scope, ListField> {
  const spidersById = new Map(families.map((family) => [family.id, spidersOf(sizesOf([family]))]));
  const groups = families.flatMap((family) =>
    family.series.map((series) => ({
      label: `${family.name} · ${series.title.replace('{size}', '').trim()}`,
      options: series.sizes.map((size): Option => {
        const value = `${family.id}/${series.slug}/${size.slug}`;
        spidersById.set(value, spidersOf([size]));
        return { value, label: sizeTitle(series, size) };
      }),
    })),
  );
  return {
    family: {
      kind: 'choice',
      none: 'select.none.family',
      options: families.map(({ id, name }) => ({ value: id, label: name })),
    },
    pick: { kind: 'pick', none: 'select.none.pick', search: 'select.search.pick', groups },
    spider: {
      ...choice(spidersOf(sizesOf(families)), term, 'select.none.spider'),
      offers: (value, { pick, family = '' }) => {
        const offered = spidersById.get(pick ?? family) ?? [];
        return offered.length === 0 || offered.includes(value);
      },
    },
  };
}

/** Builds the options of every input that is a list. */
export function buildListFields(
  { families, machines, frames }: SelectionData,
  labels: OptionLabels,
): Record<InputWith<{ kind: 'list' }>, ListField> {
  const { translate, term } = labels;
  const flanges = sizesOf(families).flatMap((size) => size.flanges ?? []);
  return {
    driver: choice(DRIVERS, (value) => translate(`select.driver.${value}`)),
    machine: {
      kind: 'pick',
      none: 'select.none.unknown',
      search: 'select.search.machine',
      otherNames: (id) => everydayNames(id, labels),
      groups: distinct(machines.map(({ industry }) => industry)).map((industry) => ({
        label: term(industry),
        options: machines
          .filter((machine) => machine.industry === industry)
          .map(({ id }) => ({ value: id, label: term(id) })),
      })),
    },
    frame: frameField(frames, labels),
    keyway: choice(
      ['yes', 'no'],
      (value) => translate(`select.keyway.${value}`),
      'select.none.either',
    ),
    shock: choice(SHOCKS, (value) => translate(`select.shock.${value}`)),
    application: choice(applicationsOf(families), term),
    flange: choice(
      distinct(flanges.map(({ size }) => size)),
      (size) => `SAE ${size}`,
      'select.none.flange',
    ),
    ...scopeFields(families, labels),
  };
}
