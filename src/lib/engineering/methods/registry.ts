import type { InputName } from '../coupling/drive.ts';
import type { Duty } from '../coupling/duty.ts';
import { bellows } from './bellows.ts';
import { discPack } from './disc-pack.ts';
import { flywheel } from './flywheel.ts';
import { gear } from './gear.ts';
import { jaw } from './jaw.ts';
import type { MethodModule, Sizer, StiffnessFactorRange } from './method.ts';
import { serviceFactor } from './service-factor.ts';
import { servoJaw } from './servo-jaw.ts';

/** Every sizing method, by its name in `sizing.yaml`. */
const MODULES = {
  jaw,
  'servo-jaw': servoJaw,
  bellows,
  'disc-pack': discPack,
  gear,
  flywheel,
  'service-factor': serviceFactor,
};

export type MethodName = keyof typeof MODULES;

export type MethodTables = {
  [Name in MethodName]: Parameters<(typeof MODULES)[Name]['createSizer']>[0];
};

/** A family's method, with the figures that were read for it from the catalogue. */
export type Method<Names extends MethodName = MethodName> = {
  [Name in Names]: { name: Name } & MethodTables[Name];
}[Names];

/** This type lets the compiler match each module with its own tables. */
export const METHODS: { [Name in MethodName]: MethodModule<MethodTables[Name]> } = MODULES;

export function createSizer<Name extends MethodName>(method: Method<Name>, duty: Duty): Sizer {
  return METHODS[method.name].createSizer(method, duty);
}

export function listApplications<Name extends MethodName>(method: Method<Name>): string[] {
  return METHODS[method.name].applications?.(method) ?? [];
}

export function listStiffnessFactors<Name extends MethodName>(
  method: Method<Name>,
): StiffnessFactorRange[] {
  return METHODS[method.name].stiffnessFactors?.(method) ?? [];
}

export function findBalancingSpeed<Name extends MethodName>(
  method: Method<Name>,
): number | undefined {
  return METHODS[method.name].balancingSpeed?.(method);
}

export function canUseInput(name: MethodName, input: InputName): boolean {
  return METHODS[name].inputs.some((each) => each === input);
}

/** True if the method shares a peak between the inertias of the motor and the load. */
export const usesInertia = (name: MethodName): boolean => canUseInput(name, 'jMotor');
