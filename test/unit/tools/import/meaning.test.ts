import { describe, expect, it } from 'vitest';
import { unitOfInput } from '../../../../src/lib/engineering/coupling/drive.ts';
import { fieldsOf } from '../../../../src/lib/forms/spec.ts';
import { labelOf, isUnitOf, ROLES, UNIT_CHOICES } from '../../../../src/lib/tools/import/inputs.ts';
import type { ColumnChoice } from '../../../../src/lib/tools/import/model.ts';
import { partsListLines } from '../../../../src/lib/tools/import/report.ts';
import { driveFields } from '../../../../src/lib/tools/select/index.ts';
import type { Unit } from '../../../../src/lib/units/units.ts';
import { t } from '../../../support/codes.ts';
import { drivesIn, readList, sized } from '../../../support/import.ts';
import { data } from '../../../support/select.ts';

const PUMP = 'power=4 speed=1440';
/** A pump with one more column. */
const pump = (heading: string, cell: string): string =>
  `Name;kW;rpm;${heading}\nPump;4;1440;${cell}`;

it('knows each input of the selector, with its unit and its label', () => {
  const fields = fieldsOf(driveFields(data));
  for (const [name, field] of fields) {
    expect(ROLES.drives).toContain(name);
    expect(unitOfInput(name)).toBe('unit' in field ? field.unit : undefined);
  }
  for (const role of [...ROLES.codes, ...ROLES.drives]) expect(t(labelOf(role))).not.toBe('');
  for (const [kind, words] of Object.entries(UNIT_CHOICES))
    expect(words.filter((word) => !isUnitOf(word, kind as Unit))).toEqual([]);
});

describe('a column beside a pump', () => {
  it.each([
    ['Shaft dia.', '28j6', `d1=28 ${PUMP}`],
    ['Wellen-Ø Pumpe', 'φ24', `d2=24 ${PUMP}`],
    ['Shaft (in)', '1.125 dia', `d1=28.57 ${PUMP}`],
    ['Ambient temp. (°F)', '176°', `${PUMP} temp=80`],
    ['Shaft（in）', '1.5', `d1=38.1 ${PUMP}`],
    ['Starts/hr', '90', `${PUMP} starts=90`],
    ['Ex zone', 'Zone 2', `atex=yes ${PUMP}`],
    ['ATEX', 'Zone 1 (no dust)', `atex=yes ${PUMP}`],
    ['Angular', '3 mils/in', `angular=0.1719 ${PUMP}`],
    ['Frame', 'IEC 112 M-4 B5', `frame=112M ${PUMP}`],
    ['Driven machine', 'Kolbenverdichter', `machine=piston-compressors ${PUMP}`],
    ['Driver', 'Diesel, 2 cyl.', `driver=small-engine ${PUMP}`],
    ['Flywheel', 'SAE 11.5', `flange=11 1/2 in ${PUMP}`],
    ['HP', '5.5', PUMP],
    ['Absorbed power [W]', '3100', PUMP],
    ['Pump speed', '1440', PUMP],
    ['Ratio', '1:1', PUMP],
    ['Description', 'Hoist, bay 2', `machine=crane-hoisting-gear ${PUMP}`],
    ['Shaft', '28x60', `d1=28 ${PUMP}`],
  ])('is read: %s, %s', async (heading, cell, drive) =>
    expect(await drivesIn(pump(heading, cell))).toEqual([drive]),
  );

  it.each([
    ['Voltage', '400'],
    ['Prix unitaire HT', '12,50'],
    ['IP class', 'IP55'],
    ['Frequency', '50'],
    ['Duty', 'S1'],
    ['Brake', 'none'],
    ['Flange', 'B14'],
    ['Remarks', 'n/a'],
    ['Weight (kg)', '31'],
    ['m [kg]', '31'],
    ['Locked rotor current (A)', '61'],
    ['Poles', '4'],
    ['Regime', 'S1'],
    ['Whatever', ''],
  ])('needs no question: %s, %s', async (heading, cell) =>
    expect(await sized(pump(heading, cell))).toMatchObject([{ status: 'pass' }]),
  );

  it.each([
    ['Shaft length', '60'],
    ['Min. temp.', '-40'],
    ['Asdiameter', '28'],
    ['Диаметр вала', '28'],
    ['', '28'],
    ['Gear ratio', '12'],
    ['Abtriebsmoment', '310'],
    ['Motor SF', '1.15'],
    ['Duty', 'S4'],
    ['Protection', 'Ex db IIB T4'],
    ['Remarks', 'ambient up to 90 °C'],
    ['Remarks', 'non-ATEX'],
    ['Machine', 'Edge mill'],
    ['Description', 'Geared motor'],
    ['Brake', 'yes'],
    ['Pump end', '42'],
    ['Driven side', '42'],
    ['Area', 'Ex'],
    ['Service', 'Heavy'],
    ['Shaft', '19/32'],
    ['Frame', 'special'],
    ['Shaft', '1.125'],
  ])('keeps it from passing until it is ignored: %s, %s', async (heading, cell) => {
    const results = await sized(pump(heading, cell));
    expect(results).toMatchObject([{ status: 'review', provisional: true }]);
    expect(partsListLines(results, t)).toEqual([]);
    const columns = [{ column: 4, name: 'ignore' }];
    expect(await sized(pump(heading, cell), { columns })).toMatchObject([{ status: 'pass' }]);
  });

  it.each([
    ['HP', '50', 'disagree'],
    ['Speed', '2900', 'disagree'],
    ['Temperature', '20/100', 'number'],
    ['Shaft [mm]', '19/32', 'number'],
  ])('is an error: %s, %s', async (heading, cell, error) =>
    expect(await drivesIn(pump(heading, cell))).toEqual([error]),
  );
});

it.each<[string, string, string[]]>([
  [
    'a column of units',
    'Torque,Peak,Unit\n2,3,kNm\n100,200,lb-ft\n5,6,\n5,6,kNn',
    ['peak=3000 torque=2000', 'peak=271.2 torque=135.6', 'peak=6 torque=5 ?', 'unit'],
  ],
  [
    'a second header',
    'Name,Torque (Nm),d1\nA,30,19\n\nd1,Name,Couple (kNm)\n90,B,2',
    ['d1=19 torque=30', 'd1=90 torque=2000'],
  ],
  [
    'a second row of units',
    'Name,Torque,Speed\n,Nm,rpm\nA,30,900\n,kNm,\nB,2,90',
    ['speed=900 torque=30', 'speed=90 torque=2000'],
  ],
  [
    'totals',
    'Name,Nm,Qty\nA,30,2\nB,50,1\n,110,3\nTotal for hall 2,80,3\nGesamtanzahl,,3',
    ['torque=30 ×2', 'torque=50', 'total', 'total', 'total'],
  ],
  [
    'what only looks like a total',
    'Name,kW,rpm\nSump pump,1,900\nFan,2,900\nTotal depot pump,4,900',
    ['power=1 speed=900', 'power=2 speed=900', 'power=4 speed=900'],
  ],
  [
    'a motor’s stall torque',
    'Nominal torque (mNm),Stall torque (mNm),Rotor inertia (gcm^2)\n90,800,35',
    ['jMotor=0.0000035 peak=0.8 torque=0.09 ?'],
  ],
  [
    'a stepper',
    'NEMA size,Holding torque (kg·cm)\n23,10',
    ['driver=stepper frame=NEMA23 torque=0.9807'],
  ],
  [
    'a bare figure among kNm',
    'Torque\n2 kNm\n3\n4 kNm',
    ['torque=2000', 'torque=3000 ?', 'torque=4000'],
  ],
  [
    'units in place of a header',
    'Pump A,4 kW,1440 rpm\nPump B,3 kW,960 rpm',
    [PUMP, 'power=3 speed=960'],
  ],
  ['two shafts of no side', 'Nm,Shaft,Shaft\n30,19,24', ['d1=19 d2=24 torque=30']],
  [
    'a gearmotor’s output alone',
    'kW,Output speed,Output shaft,Ratio\n3,48,45,30',
    ['d2=45 power=3 speed=48'],
  ],
  [
    'a torque without a unit among inches',
    'Torque,Shaft (in)\n100,1.5',
    ['d1=38.1 torque=135.6 ?'],
  ],
  [
    'a power without a unit beside a NEMA frame',
    'Power,Speed,Frame\n50,1780,326T',
    ['frame=326T power=37.28 speed=1780 ?'],
  ],
  ['a unit in the title', 'All torques in kNm\n\nName,Torque\nA,2', ['torque=2000 ?']],
  ['millimetres beside horsepower', 'HP,RPM,Shaft\n10,1450,38', ['d1=38 power=7.457 speed=1450']],
])('reads %s', async (_, file, drives) => expect(await drivesIn(file)).toEqual(drives));

describe('the user’s choice', () => {
  const geared = 'Motor torque,Motor speed,Output torque,Output speed\n20,1440,500,55';

  it.each<[string, ColumnChoice[], string]>([
    ['HP,RPM,Shaft\n40,1770,2.125', [], 'd1=53.98 power=29.83 speed=1770 ?'],
    [
      'HP,RPM,Shaft\n40,1770,2.125',
      [{ column: 'shaft', unit: 'in' }],
      'd1=53.98 power=29.83 speed=1770',
    ],
    [geared, [{ column: 3, name: 'torque' }], 'speed=55 torque=500 ?'],
    [
      geared,
      [
        { column: 3, name: 'torque' },
        { column: 4, name: 'speed' },
      ],
      'speed=55 torque=500',
    ],
    [
      'Koppel,As\n30,19',
      [
        { column: 'Koppel', name: 'torque' },
        { column: 'As', name: 'd1' },
      ],
      'd1=19 torque=30',
    ],
  ])('settles %j with %j', async (file, columns, drive) =>
    expect(await drivesIn(file, { columns })).toEqual([drive]),
  );

  it('rests on each column’s unit and first values', async () => {
    expect((await readList('Torque [lb-ft],Colour\n1,a\n2,a\n3,b\n4,b')).columns).toMatchObject([
      { name: 'torque', unit: 'lb-ft', samples: ['1', '2', '3'] },
      { name: undefined, samples: ['a', 'b'] },
    ]);
  });
});
