import type { Rating } from '../../coupling/size.ts';
import type { Message } from '../../i18n/translator.ts';
import type { Check, Step } from '../check.ts';
import type { Demand } from '../coupling/compare.ts';
import type { MethodInput } from '../coupling/drive.ts';
import type { Duty } from '../coupling/duty.ts';

/** A method needs to know only this much of a coupling. */
export interface RatedCoupling {
  rating: Rating;
  /** The inertia on each side of the flexible element is in kg·m². */
  hubInertia?: number;
}

export interface Resonance {
  /** The resonance speed n_R is in rpm. */
  speed: number;
  /** This is the damping factor Ψ. */
  damping: number;
}

/** The S_D that is printed for one use. `use` is a term of the catalogue. */
export interface StiffnessFactorRange {
  use: string;
  min: number;
  max?: number;
}

export interface TorqueAssessment {
  checks: Check[];
  /** The hubs must hold these torques too. */
  demands: (Demand | undefined)[];
  /** Keys and shafts carry this service factor too. */
  k?: number;
  usedInputs: MethodInput[];
  conditions?: Message[];
  /** These assumptions come in addition to those in the checks' working. */
  assumptions?: Message[];
  figures?: Step[];
  resonance?: Resonance;
  /** This message says why there is no factor for the drive's temperature. */
  temperatureDoubt?: Message;
}

/** A sizer is a method set up for one drive. It can assess any number of couplings. */
export type Sizer = (coupling: RatedCoupling) => TorqueAssessment;

/**
 * A module holds all that the site knows about one way of sizing. `Tables` are the figures that the
 * method reads from the catalogue.
 */
export interface MethodModule<Tables> {
  createSizer: (tables: Tables, duty: Duty) => Sizer;
  /** The method can use these inputs. If `jMotor` is one, sizes carry their hubs' inertia. */
  inputs: MethodInput[];
  /** The catalogue column that the method reads as `Rating.stiffness`. */
  stiffness?: 'staticStiffness' | 'dynamicStiffness';
  /** Lists the values of the input `application` that the method has a factor for. */
  applications?: (tables: Tables) => string[];
  /** Lists the printed ranges of the input `sd`. */
  stiffnessFactors?: (tables: Tables) => StiffnessFactorRange[];
  /** Gives the rim speed in m/s above which the coupling must be balanced. */
  balancingSpeed?: (tables: Tables) => number;
  /** True if the method's factors already allow for the vibration of a piston engine. */
  coversEngineVibration?: boolean;
  /** True if the catalogue's table of IEC motors lists couplings that are sized this way. */
  pairsWithIecMotors?: boolean;
}
