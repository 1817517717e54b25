import { UNKNOWN } from './meanings.ts';

const MOTOR = 'motor engine drive driver input one';
const LOAD = 'load driven machine pump two';
const SIDE = `${MOTOR} ${LOAD}`;
const SHAFT = 'shaft diameter size rated';

/**
 * Each rule gives a column's name, the meanings that its heading must have (`|` is "or"), and the
 * only others that it may have. The first rule that fits counts. A heading that fits none gets a
 * proposal, so that "Shaft length" or "Bearing temperature" is never taken for an input.
 * Tentative names, which are not inputs, are decided from the whole list in `columns/settle.ts`.
 */
const RULES: [name: string, needs: string, allows?: string][] = [
  ['none', 'power factor|supply'],
  ['none', 'speed method'],
  ['none', 'start', 'method type motor'],
  ['none', 'supply', 'frequency rated type'],
  ['none', 'weight', `${UNKNOWN} ${SIDE} gear rated max unit symbol`],
  ['poles', 'poles', 'number quantity motor'],

  ['torque', 'torque', `${MOTOR} rated shaft service`],
  ['torque', 'torque motor output', 'rated'],
  ['stall', 'torque stall', `${MOTOR} rated symbol`],
  ['peakRatio', 'torque peak|max|start ratio|factor', 'motor rated peak max start'],
  ['holding', 'torque holding', `${MOTOR} max`],
  ['peak', 'torque peak|max|start|shock', `${MOTOR} peak max start`],
  ['peak', 'peak', 'motor'],
  ['loadPeak', 'peak|max|shock load|driven|machine|pump torque', `${LOAD} peak max`],
  ['loadPeak', 'load peak'],
  ['loadAlternating', 'alternating load', 'torque'],
  ['alternating', 'alternating', 'torque motor'],
  ['outputTorque', 'torque output|gear|two', `${LOAD} output gear rated shaft`],
  ['torque', 'torque', `${LOAD} rated shaft`],
  ['power', 'power', `${SIDE} rated duty max output shaft size`],
  ['speed', 'speed', `${MOTOR} rated duty shaft number quantity`],
  ['topSpeed', 'speed max', `${MOTOR} rated shaft number`],
  ['outputSpeed', 'speed', `${LOAD} output gear rated shaft number`],
  ['ratio', 'ratio', 'gear speed'],

  ['dbse', 'distance shaft'],
  ['brake', 'brake', 'drum diameter'],
  ['maxDiameter', 'max diameter', 'outer code'],
  ['maxDiameter', 'max outer', 'code'],
  ['maxLength', 'max length', 'outer code'],
  ['shaft', 'shaft outer', 'diameter'],
  ['outputShaft', 'shaft|diameter gear output', SHAFT],
  ['d1', 'shaft|diameter motor|engine|drive|driver|one', `${SHAFT} motor engine drive driver one`],
  ['d1', 'shaft|diameter motor output', SHAFT],
  [
    'd2',
    'shaft|diameter load|driven|machine|pump|two|gear|place',
    `${SHAFT} ${LOAD} gear input place`,
  ],
  ['outputShaft', 'shaft|diameter output', SHAFT],
  ['shaft', 'shaft|diameter', `${SHAFT} input`],
  ['keyway', 'key', `${SIDE} shaft size`],
  ['frame', 'frame|standard', 'frame standard size motor'],
  ['frame', 'motor size'],

  ['temp', 'temperature|ambient', 'temperature ambient rated max service place'],
  ['starts', 'starts', 'hour number quantity frequency max'],
  ['starts', 'start hour|frequency', 'hour number frequency max'],
  ['shock', 'shock', 'load type'],
  ['shock', 'load type'],
  ['duty', 'duty', 'type'],
  ['jLoad', 'inertia load|driven|machine|pump', LOAD],
  ['jMotor', 'inertia motor|engine|drive', MOTOR],
  [
    'serviceFactor',
    'factor service|rated|application|shock',
    'service rated min motor code symbol',
  ],
  ['sd', 'stiffness factor'],
  ['k2', 'angle|angular factor', 'two'],
  ['psi', 'damping factor'],
  ['vr', 'resonance factor'],
  ['mains', 'frequency', 'rated motor'],
  ['axial', 'axial', 'offset max shaft'],
  ['radial', 'radial', 'offset max shaft'],
  ['angular', 'angular', 'offset max shaft'],
  ['angular', 'angle offset', 'max'],
  ['atex', 'atex', 'zone place type rated'],
  ['flange', 'flange', 'motor engine size type'],
  ['family', 'family', 'code'],
  ['spider', 'spider'],
  ['zeroBacklash', 'backlash free'],
  ['maintenanceFree', 'maintenance free'],
  ['driver', 'driver', 'type machine'],
  ['driver', 'motor|drive|engine type'],
  ['machine', 'machine|driven', 'machine driven type place unit'],
  ['application', 'application', 'type engine'],

  ['unit', 'unit', 'size torque power speed'],
  ['quantity', 'quantity', `${SIDE} order number code rated place`],
  ['note', 'note', `${UNKNOWN} other rated`],
  ['code', 'code', `${UNKNOWN} order number type reference other`],
  ['code', 'order number'],
  ['code', 'type'],
  ['reference', 'reference', `${UNKNOWN} ${SIDE} number place other service`],
  [
    'none',
    'other',
    `${UNKNOWN} ${SIDE} rated max min type number supply method start unit quantity frequency place hour symbol poles peak stall`,
  ],
  ['reference', 'number|place|service|drive|motor|pump', `${SIDE} number place service unit`],
  ['reference', 'pump type'],
];

const PARSED = RULES.map(([name, needs, allows = '']) => ({
  name,
  needs: needs.split(' ').map((any) => any.split('|')),
  allowed: new Set(`${needs} ${allows}`.split(/[ |]/)),
}));

export function matchHeadingRule(meanings: string[]): string | undefined {
  const rule = PARSED.find(
    ({ needs, allowed }) =>
      needs.every((any) => any.some((meaning) => meanings.includes(meaning))) &&
      meanings.every((meaning) => allowed.has(meaning)),
  );
  // "SAP no." identifies a row, but "No. of cylinders" does not.
  return rule?.name ?? (meanings.join(' ') === `${UNKNOWN} number` ? 'reference' : undefined);
}
