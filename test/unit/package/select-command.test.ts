import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { parseColumnOption } from '../../../src/cli/column-choices.ts';
import { readDrives } from '../../../src/cli/drive-list.ts';
import { sizingReport, type Accepted, type SizingReport } from '../../../src/cli/sizing-report.ts';
import { sizingTable } from '../../../src/cli/sizing-table.ts';
import type { ReadOptions } from '../../../src/lib/tools/import/model.ts';
import { selectCouplings } from '../../../src/package/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'select-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function report(
  text: string,
  options: ReadOptions = {},
  accepted?: Accepted,
): Promise<SizingReport> {
  const file = join(folder, 'drives.csv');
  writeFileSync(file, text);
  return sizingReport(await readDrives(file, options), accepted);
}

it("gives the selector's first choice", async () => {
  const [row] = (await report('torque,speed,d1,d2\n80,1500,24,28')).rows;
  const [first] = selectCouplings({ torque: 80, speed: 1500, d1: 24, d2: 28 }).candidates;
  expect(row).toMatchObject({ status: first!.verdict, coupling: { id: first!.id } });
});

it('guesses no decimal mark', async () => {
  const list = 'torque;speed\n1,450;900';
  expect((await report(list)).rows[0]!.status).toBe('error');
  expect((await report(list, { mark: ',' })).rows[0]!.link).toContain('torque=1.45&');
});

it('prints skipped checks and conditions, and keeps each drive on one line', async () => {
  const sized = await report(
    'name,torque,speed,d1\n"Pump\nnorth\tside",80,1500,24\nFan,80,1500,24',
  );
  const table = sizingTable(sized);
  expect(table).toMatch(/^2 +Pump north side +Pass/m);
  expect(table).toContain('Not checked');
  expect(table).toContain(`Rows 2, 3: ${sized.rows[0]!.conditions[0]}`);
});

it.each([
  ['', {}, 'no rows'],
  ['code\nGESM 24/28 F20', {}, 'no list of drives'],
  ['Notes on shaft couplings\nFit them with care.', {}, 'no list of drives'],
  ['torque,speed\n80,1500', { sheet: 'Pumps' }, 'no sheet "Pumps"'],
  ['1'.repeat(6e6), {}, 'limit of 5 MB'],
])('refuses list %#', async (text, options, reason) => {
  await expect(report(text, options)).rejects.toThrow(reason);
});

it('shows how each column was read, and takes --column for an answer', async () => {
  const list = 'HP,RPM,Motor shaft,Hub length\n40,1770,2.125,3';
  const asked = await report(list);
  expect(asked.columns[0]).toMatchObject({ input: 'power', unit: 'HP', values: ['40'] });
  expect(asked.rows[0]!.status).toBe('review');
  expect(sizingTable(asked)).toMatch(/^#3 +Motor shaft +d1\? +in +2.125$/m);
  const columns = parseColumnOption('4=ignore', parseColumnOption('motor shaft=d1:in'));
  expect((await report(list, { columns })).rows).toMatchObject([
    { status: 'pass', link: expect.stringContaining('d1=53.975') },
  ]);
});

it.each([
  ['Shaft', 'HEADING=INPUT'],
  ['Shaft=bore', '"bore" is no unit, and none of'],
  ['Bore=d1', 'no column "Bore"'],
  ['Shaft=d1:kW', '"kW" is no unit of d1'],
])('refuses --column %s', async (flag, reason) => {
  const run = async () => report('torque,Shaft\n80,24', { columns: parseColumnOption(flag) });
  await expect(run()).rejects.toThrow(reason);
});

it('names the flag that settles each kind of hold, and takes each on its own', async () => {
  const list = 'kW,rpm,Housing Ø,Notes\n4,1440,210,\n4,1440,,spare';
  const statuses = async (accepted: Accepted) =>
    (await report(list, {}, accepted)).rows.map(({ status }) => status);
  const asked = await report(list);
  expect(sizingTable(asked)).toMatch(/--accept-proposals[^]*--accept-remarks/);
  expect(asked.rows.map(({ holds }) => holds[0]!.kind)).toEqual(['proposal', 'remark']);
  expect(await statuses({ acceptProposals: true })).toEqual(['pass', 'review']);
  expect(await statuses({ acceptRemarks: true })).toEqual(['review', 'pass']);
  const settled = await report(list, {}, { acceptProposals: true, acceptRemarks: true });
  expect(JSON.stringify(settled)).not.toMatch(/--accept|"question":"/);
  const columns = parseColumnOption('Notes=note');
  expect((await report(list, { columns })).rows[1]!.status).toBe('pass');
});

it.runIf(existsSync('/dev/full'))(
  'fails with a message if its output is lost',
  () => {
    const { status, stderr } = spawnSync(process.execPath, ['src/cli/main.ts', 'select', '-'], {
      input: 'kW,rpm\n4,1440',
      stdio: ['pipe', openSync('/dev/full', 'w'), 'pipe'],
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([
      2,
      'error: The output could not be written: no space left on device.\n',
    ]);
  },
  60_000,
);
