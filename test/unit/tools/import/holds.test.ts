import { describe, expect, it } from 'vitest';
import { createDriveRowSizer } from '../../../../src/lib/tools/import/drive-rows.ts';
import type { RowResult } from '../../../../src/lib/tools/import/model.ts';
import { holdsFigure } from '../../../../src/lib/tools/import/names.ts';
import { remarkTexts } from '../../../../src/lib/tools/import/report.ts';
import { index, t } from '../../../support/codes.ts';
import { accept, data, drivesIn, readList, sized } from '../../../support/import.ts';

const kindsOf = ({ holds = [] }: RowResult): string => holds.map(({ kind }) => kind).join(' ');

async function edited(file: string, texts: Record<string, string>): Promise<RowResult> {
  const list = await readList(file);
  const edits = Object.entries(texts).map(([name, text]) => [name, { text }]);
  return createDriveRowSizer(list, data, index)(list.rows[0]!, Object.fromEntries(edits));
}

it('passes a plain list with no question', async () => {
  const results = await sized(`Tag,Name,kW,rpm,Motor shaft,Pump shaft,Voltage,Current (A),Weight
P-101 A,Crusher lube pump,4,1440,28,24,400,8.1,31
10PS001,Lift station pump 2,7.5,1450,38,32,400,14.6,64
M 12C,Mill fan,11,1460,42,42,690,12,80`);
  expect(results.map(({ status }) => status)).toEqual(['pass', 'pass', 'pass']);
  expect(results.map(({ inputs }) => inputs!.machine ?? inputs!.shock).filter(Boolean)).toEqual([]);
});

describe('a proposal', () => {
  it.each([
    ['Diameter [mm]', '200', ''],
    ['Ø motor', '28', 'd1=28 '],
    ['Impeller Ø', '30', ''],
    ['Roller diameter', '30', ''],
    ['∆T (°C)', '80', ''],
    ['Alt. (m)', '1200', ''],
    ['key', 'DRV_07', ''],
    ['Key', 'yes', 'keyway=yes '],
    ['SF', '1.15', ''],
    ['SF', '2', 'k=2 '],
    ['Radial', '1800', ''],
    ['Axe', '132', ''],
    ['I', '8.1', ''],
    ['T [K]', '80', ''],
    ['Inertia ratio', '5', ''],
    ['Tightening torque (Nm)', '80', ''],
    ['Brake (Nm)', '40', 'loadPeak=40 '],
    ['Brake torque [Nm]', '60', 'loadPeak=60 '],
    // 4 kW at 1440 rpm is 26.53 Nm.
    ['Starting torque (%)', '300', 'peak=79.58 '],
    ['Starting torque', '3', 'peak=79.58 '],
  ])('for %s, %s holds its row until it is accepted', async (heading, cell, read) => {
    const file = `kW;rpm;${heading}\n4;1440;${cell}\n4;1440;`;
    expect(await drivesIn(file)).toEqual([`${read}power=4 speed=1440 ?`, 'power=4 speed=1440']);
    const [row] = await sized(file);
    expect(accept(row!, 'remark').status).toBe('review');
    expect(accept(row!, 'proposal').status).toBe('pass');
  });

  it.each([
    ['Tag,kW,Poles,Hz\nA,11,6,60', 'power=11 speed=1152 ?'],
    ['Tag,kW,Poles\nA,11,2', 'power=11 speed=2880 ?'],
    ['Tag,kW,Max. rpm\nA,11,4000', 'power=11 speed=4000 ?'],
    ['kW,rpm,Max. rpm\n10,955,4000', 'speed=4000 torque=100 ?'],
    ['Nm,Peak torque,rpm,Ratio\n10,25,1400,20:1', 'peak=500 speed=70 torque=200 ?'],
    [
      'kW,rpm,Ratio,Motor shaft,Gearbox input shaft\n4,1440,20,28,24',
      'd1=28 d2=24 power=4 speed=1440 ?',
    ],
  ])('works out the inputs of %j', async (file, drive) =>
    expect(await drivesIn(file)).toEqual([drive]),
  );
});

it.each([
  ['Frequency (Hz)', '50', '87'],
  ['SF', '1.15', '1.6'],
  ['Shaft', '28', '1.125'],
  ['Duty', 'S1', 'S4'],
  ['Protection', 'IP55', 'Ex d IIB'],
  ['Pump', 'Feed', '12'],
  ['Ratio', '1', '1:1'],
])('reads %s alike with one odd value', async (heading, usual, odd) => {
  const listWith = (...cells: string[]): string =>
    [`kW;rpm;${heading}`, ...cells.map((cell) => `4;1440;${cell}`)].join('\n');
  const [plain, mixed] = [listWith(usual, usual), listWith(usual, usual, odd)];
  expect((await drivesIn(mixed)).slice(0, 2)).toEqual(await drivesIn(plain));
});

it('takes a stall torque by the kind of motor, and asks where the row names none', async () => {
  const list = `Motor,Stall torque,Rated torque
Servo Y,12,9
Asynchronous motor,27,9
M3,12,9`;
  expect(await drivesIn(list)).toEqual([
    'driver=servo torque=12',
    'driver=electric peak=27 torque=9',
    'driver=servo torque=12 ?',
  ]);
});

describe('a remark', () => {
  it('holds its row whatever it says, and stays on record once accepted', async () => {
    const [held, free] = await sized('kW,rpm,Comment\n4,1440,paint it blue\n4,1440,-');
    expect([held!.status, free!.status]).toEqual(['review', 'pass']);
    expect(accept(held!, 'proposal').status).toBe('review');
    const accepted = accept(held!, 'remark');
    expect(accepted.status).toBe('pass');
    expect(remarkTexts(accepted, t)).toContainEqual(expect.stringContaining('paint it blue'));
  });

  it('in a footnote holds every row', async () => {
    const [row] = await sized('Tag,kW,rpm\nA,4,1440\nAll drives reverse under load,,');
    expect(kindsOf(row!)).toBe('remark');
  });

  it.each([
    'Fan 7,5kW',
    'Oven fan at 95 C',
    'Feeder i=20',
    'Winder 30:1',
    'Hoist 5 t',
    'M1-90kW',
    'Saw, 200 starts per hour',
  ])('is any name like %s', (name) => expect(holdsFigure(name)).toBe(true));

  it.each([
    'P-101',
    'P-101 A',
    'P-101 HP',
    'Pump 2 C',
    '20CH01',
    '2CV-101',
    'Line 2 in hall 4',
    'Pompe n°1',
  ])('is no tag like %s', (name) => expect(holdsFigure(name)).toBe(false));
});

describe('a name', () => {
  it('of a section holds for the rows below it', async () => {
    const list = 'Tag,Nm,rpm\nA,9,1400\nGearmotors,,\nB,9,1400\nPumps,,\nC,9,1400';
    const results = (await sized(list)).map((row) => accept(row, 'proposal'));
    expect(results.map(({ status }) => status).join(' ')).toBe('pass error review error pass');
  });

  it('of a gearmotor still holds a motor’s torque whose speed alone is changed', async () =>
    expect(kindsOf(await edited('Name,Nm,rpm\nGearmotor,9,1400', { speed: '70' }))).toBe(
      'question',
    ));

  it.each([
    ['Walzenbrecher 2', { machine: 'breakers' }],
    ['Treuil nord', { machine: 'crane-hoisting-gear' }],
    ['Bucket elevator', { machine: 'uneven-conveyors' }],
    ['Estrusore B', { machine: 'presses' }],
    ['Recip. gas compressor', { machine: 'piston-compressors' }],
    ['Diesel set', { driver: 'engine' }],
  ])('%s is read as under "Machine"', async (text, inputs) => {
    for (const heading of ['Machine', 'Description', 'Tag']) {
      const [row] = await sized(`${heading},kW,rpm\n${text},11,1460`);
      expect(row!.inputs).toEqual({ ...inputs, power: 11, speed: 1460 });
    }
  });

  it.each([
    ['Gearbox', 'R77'],
    ['Drive', 'Belt'],
    ['Maker', 'Acme gearmotor'],
  ])('of gearing is also known from %s, %s', async (heading, cell) => {
    const [row] = await sized(`kW,rpm,${heading}\n4,1440,${cell}`);
    expect(kindsOf(accept(row!, 'proposal', 'remark'))).toBe('question');
  });

  it('of a place is no machine', async () =>
    expect(await drivesIn('Location,kW,rpm\nCrusher house,4,1440')).toEqual([
      'power=4 speed=1440',
    ]));

  it.each(['Gear motor 20:1', 'Getriebemotor', 'Motoréducteur', 'Motorreductor', 'Motoriduttore'])(
    '%s never passes on its motor’s torque',
    async (name) => {
      const file = `Name,kW,rpm\n${name},1.5,1400\n${name},1.5,70`;
      const results = (await sized(file)).map((row) => accept(row, 'proposal', 'remark'));
      expect(results.map(({ status }) => status)).toEqual(['review', 'pass']);
      expect((await edited(file, { ratio: '20' })).inputs).toEqual({ power: 1.5, speed: 70 });
      expect(accept(await edited(file, { ratio: '1' }), 'remark').status).toBe('pass');
    },
  );
});

it('asks about a rounded inch figure with two readings, and takes the answer', async () => {
  const file = 'HP,RPM,Motor shaft (in),Pump shaft (in)\n7.5,1760,1.38,1.188';
  const [row] = await sized(file);
  expect(accept(row!, 'proposal', 'remark', 'question').status).toBe('review');
  expect(row!.holds![0]!.answers!.map(({ text }) => text)).toEqual(['1 3/8 in', '35 mm']);
  expect(await edited(file, { d1: '1 3/8 in' })).toMatchObject({
    status: 'pass',
    inputs: { d1: 34.925, d2: 30.1625 },
  });
});

it('checks both ends of a range of temperatures', async () => {
  const ranges = ['-10..+45', '5 - 45 °C', '-4 to 113 °F', '-90/+45'];
  const results = await sized(
    ['kW;rpm;Ambient', ...ranges.map((each) => `4;1440;${each}`)].join('\n'),
  );
  expect(results.map(({ inputs }) => inputs!.temp)).toEqual([45, 45, 45, 45]);
  // No series is printed for -90 °C.
  expect(results.map(({ status }) => status === 'pass')).toEqual([true, true, true, false]);
});

describe('an edit', () => {
  it('replaces a cell that cannot be read, and is put on record', async () => {
    const row = await edited('kW,rpm,Shaft\n4,two-speed,28', { speed: '720' });
    expect(row).toMatchObject({ status: 'pass', inputs: { power: 4, speed: 720, d1: 28 } });
    expect(remarkTexts(row, t)).toContain('Speed: Changed to 720 rpm.');
  });

  it('removes an input, and is refused if it cannot be read', async () => {
    const file = 'Name,kW,rpm\nCrusher,4,1440';
    expect((await edited(file, { machine: '' })).inputs).toEqual({ power: 4, speed: 1440 });
    for (const texts of [{ power: '4x' }, { ratio: '0' }, { speed: '' }] as Record<
      string,
      string
    >[])
      expect((await edited(file, texts)).status).toBe('error');
  });
});
