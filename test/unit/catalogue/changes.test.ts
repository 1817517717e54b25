import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changesBetween } from '../../../src/lib/catalogue/changes.ts';
import { files, textOfFile } from '../../support/catalogue.ts';

function changesAfter(path: string, from: string | RegExp, to: string): unknown[] {
  const edited = new Map(files).set(path, Buffer.from(textOfFile(path).replace(from, to)));
  return changesBetween(files, edited).map(({ before, after, isLenient }) => [
    before,
    after,
    isLenient,
  ]);
}

test.each([
  [
    'a higher speed',
    'trasco/limits.csv',
    '48/60,5600',
    '48/60,5700',
    ['5600 rpm', '5700 rpm', true],
  ],
  [
    'a lower speed',
    'trasco/limits.csv',
    '48/60,5600',
    '48/60,5500',
    ['5600 rpm', '5500 rpm', false],
  ],
  ['a lower factor', 'trasco/shock-factors.csv', '1.8', '1.7', ['1.8', '1.7', true]],
  ['a higher factor', 'trasco/shock-factors.csv', '1.8', '1.9', ['1.8', '1.9', false]],
  [
    'a higher angle factor',
    'universal-joints/angle-factors.csv',
    '0.65',
    '0.7',
    ['0.65', '0.7', true],
  ],
  ['a colder limit', 'sitex-st/limits.csv', '-10', '-20', ['-10 degC', '-20 degC', true]],
  ['a wider band', 'trasco/start-factors.csv', '800', '900', ['800 1/h', '900 1/h', true]],
  [
    'a limit where none was',
    'universal-joints/limits.csv',
    'P,1000,45,-,-',
    'P,1000,45,-,90',
    ['-', '90 degC', true],
  ],
])('%s is listed', (_, path, from, to, change) => {
  expect(changesAfter(path, from, to)).toEqual([change]);
});

test('another delimiter changes no figure, and a removed row is listed', () => {
  expect(changesAfter('trasco/limits.csv', /,/g, ';')).toEqual([]);
  expect(changesAfter('trasco/shock-factors.csv', 'light,1.4\n', '')).toEqual([
    ['light, 1.4', undefined, false],
  ]);
});

test('the check lists what differs from the last commit, the lenient changes first', () => {
  const root = mkdtempSync(join(tmpdir(), 'catalogue-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'catalogue');
  cpSync('catalogue', folder, { recursive: true });
  const check = () =>
    spawnSync(process.execPath, ['scripts/check-catalogue.ts', folder], { encoding: 'utf8' });
  const git = (command: string) => execFileSync('git', command.split(' '), { cwd: root });
  git('init -q');
  git('add .');
  expect(check().stdout).toMatch(/^No faults/);

  git('-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm first');
  const file = join(folder, 'trasco/limits.csv');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('/32,10600', '/32,10000').replace('/60,5600', '/60,5650'),
  );
  const { status, stdout } = check();
  expect(status).toBe(0);
  expect(stdout.split('\n').filter(Boolean).slice(0, 5)).toEqual([
    '2 entries differ from the last commit.',
    'These raise a capacity or lower a factor. Check each against the print:',
    '  catalogue/trasco/limits.csv, row 7, 48/60, maxSpeed: 5600 rpm → 5650 rpm',
    'Other changes:',
    '  catalogue/trasco/limits.csv, row 3, 24/32, maxSpeed: 10600 rpm → 10000 rpm',
  ]);
});
