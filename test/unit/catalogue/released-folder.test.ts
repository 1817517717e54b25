import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { migrateCatalogue } from '../../../scripts/migration/migrate.ts';
import { loadCouplings, orderableSizeOf } from '../../../src/lib/catalogue/couplings/load.ts';
import type { CatalogueFiles } from '../../../src/lib/catalogue/files.ts';
import { loadCatalogue } from '../../../src/lib/catalogue/load.ts';
import { loadSheetSizes } from '../../../src/lib/catalogue/sheets/load.ts';
import { loadSelectionData } from '../../../src/lib/catalogue/sizing/load.ts';
import { configure } from '../../../src/lib/coupling/configure.ts';
import { modelFileOf } from '../../../src/lib/geometry/model-file.ts';
import { defaultModel } from '../../../src/lib/geometry/model.ts';
import { sourceIn } from '../../../src/lib/geometry/source.ts';
import { LANGUAGES } from '../../../src/lib/i18n/languages.ts';
import { selectCouplings } from '../../../src/lib/tools/select/index.ts';

// The released catalogue/ folders, which every release must open. Never regenerate them.
function released(commit: string): CatalogueFiles {
  const entries = Object.entries(unzipSync(readFileSync(`test/fixtures/catalogue-${commit}.zip`)));
  return new Map(entries.filter(([path]) => !path.endsWith('/')));
}

function open(before: CatalogueFiles) {
  const files = new Map([...before, ...migrateCatalogue(before)]);
  const catalogue = loadCatalogue([...LANGUAGES], files);
  const couplings = loadCouplings(catalogue, files);
  const orderable = (id: string) =>
    orderableSizeOf(
      couplings,
      catalogue.sizes.find((size) => size.id === id),
    );
  return { files, catalogue, couplings, orderable, data: loadSelectionData(catalogue, files) };
}

describe.each(['29b8e72', 'e4618c6'])('the folder of release %s', (commit) => {
  const before = released(commit);
  const { files, catalogue, couplings, orderable, data } = open(before);

  it('is refused with the command that migrates it', () => {
    expect(() => loadCatalogue(['en'], before)).toThrow(/has 1 fault[^]*npm run migrate:catalogue/);
  });

  it('opens whole, with none of its tables changed, and needs no second migration', () => {
    expect(Object.keys(couplings.sizes)).toHaveLength(552);
    expect(loadSheetSizes(catalogue, files).size).toBe(552);
    const changed = [...before.keys()].filter((path) => files.get(path) !== before.get(path));
    expect(changed.filter((path) => !/\/(codes|sizing|sheet)\.yaml$/.test(path))).toEqual([]);
    expect(migrateCatalogue(files).size).toBe(0);
  });

  it('has a model of every size', () => {
    for (const { id: family } of catalogue.families) {
      const file = modelFileOf(catalogue, couplings, family);
      for (const id of Object.keys(file.sizes))
        expect(defaultModel(sourceIn(file, id)).id).toBe(id);
    }
  });

  it.each([
    [{ power: 90, speed: 985, shock: 'heavy', d1: 75, d2: 70 }, 'trasco/gr/75-90', 'pass'],
    [{ power: 30, speed: 1470, machine: 'piston-compressors' }, 'trasco/gr/38-45', 'review'],
    [{ power: 37, speed: 2950, d1: 55, d2: 42, dbse: 180 }, 'metaldrive/dca/52', 'pass'],
    [
      { driver: 'stepper', torque: 1.1, d1: 6.35, d2: 8, keyway: 'no' },
      'trasco-es/gesm/12',
      'pass',
    ],
  ])('sizes %o by today’s rules', (drive, id, verdict) => {
    expect(selectCouplings(data, drive)[0]).toMatchObject({ id, verdict });
  });

  it('gives a ball screw the S_D of positioning', () => {
    const drive = { pick: 'trasco-es/gesa/19-24', torque: 5, machine: 'ball-screws' };
    expect(selectCouplings(data, drive)[0].checks[0]).toMatchObject({ id: 'nominal', demand: 15 });
  });

  it.each([
    ['trasco/grs/42-55', { hub1: 'AL', hub2: 'AL' }, { length: 294 }],
    ['trasco/grf/38-45', { hub1: 'CF', hub2: 'CFF' }, { length: 10 + 24 + 55 }],
    ['sitex-st/cv/62', { hub1: 'ML', hub2: 'ADL' }, { length: 100 + 4 + 100 }],
    ['safemax/gls-trasco-es/35', { type: 'lockingClamp', d2: 20 }, { length: 146, hubTorque: 83 }],
    ['trasco-es/gess/28-38', { hub1: 'GESM', d1: 14 }, { hubTorque: 58 }],
  ])('configures %s with %o', (id, choices, figures) => {
    expect(configure(orderable(id), choices)).toMatchObject(figures);
  });

  it('keeps a series without order codes and a choice of hubs, where its owner has made them', () => {
    const edited = new Map(before);
    const edit = (path: string, change: (text: string) => string) =>
      edited.set(path, strToU8(change(strFromU8(edited.get(path)))));
    edit('sitex-nylex/family.yaml', (text) =>
      text.replace(/^ {2}c:\n(?= {4}name)/m, '  own:\n    table: c\n'),
    );
    edit('sitex-nylex/sizing.yaml', (text) => text.replace('  c:', '  own:'));
    edit('sitex-nylex/codes.yaml', (text) => text.replace(/ {2}c:\n[^]*/, ''));
    edit('sitex-nylex/errata.yaml', (text) => text.replace(/(concerns: \[.*)\bc\b/g, '$1own'));
    for (const language of LANGUAGES.slice(1)) {
      edit(`sitex-nylex/translations/${language}.yaml`, (text) =>
        text.replaceAll('series.c.', 'series.own.'),
      );
    }
    edit('trasco/sizing.yaml', (text) =>
      text
        .replace('only: [AL], side: 1', 'only: [BL], side: 1')
        .replace(
          / {6}- \{ name: A, connection: key, side: 1 \}\n/,
          '      - { name: B, connection: key, side: 1 }\n',
        ),
    );

    const migrated = open(edited);
    const [own] = selectCouplings(migrated.data, {
      pick: 'sitex-nylex/own/24',
      torque: 1,
      d1: 20,
      d2: 30,
    });
    expect(
      own.checks.filter(({ id }) => id.startsWith('bore')).map(({ status }) => status),
    ).toEqual(['pass', 'fail']);
    const [braked] = selectCouplings(migrated.data, {
      pick: 'trasco/gr-frt/48-60',
      torque: 1,
      d1: 30,
    });
    expect(braked.choices.hub1).toBe('B');
  });
});

it('the command migrates a folder in place, keeps what it replaces, and the check then passes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'catalogue-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const before = released('29b8e72');
  for (const [path, bytes] of before) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const run = (script: string, target = folder) =>
    spawnSync(process.execPath, [`scripts/${script}-catalogue.ts`, target], { encoding: 'utf8' });

  expect(run('check')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/has 1 fault[^]*migrate:catalogue/),
  });
  expect(run('migrate').status).toBe(0);
  expect(readFileSync(join(folder, '.before-migration/trasco/codes.yaml'), 'utf8')).toBe(
    strFromU8(before.get('trasco/codes.yaml')),
  );
  expect(run('check')).toMatchObject({ status: 0, stdout: expect.stringContaining('552 sizes') });
  expect(run('migrate', join(folder, 'trasco'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no catalogue folder'),
  });
});
