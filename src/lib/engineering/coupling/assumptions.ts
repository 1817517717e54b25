import type { Shock } from './drive.ts';

/** A stress in MPa needs review above `limit`, and fails above `failing`. */
export interface StressLimit {
  limit: number;
  failing: number;
}

/** We use these figures where the catalogue is silent. They come from `catalogue/assumptions/`. */
export interface Assumptions {
  /**
   * The assumed peaks are multiples of the running torque: `start` for any start, `withFactors`
   * where printed factors come on top, and `atShaft` for keys and shafts.
   */
  peaks: { start: number; withFactors: number; atShaft: number };
  /** These factors serve a family that prints none, up to `startsMax` starts an hour. */
  serviceFactors: Record<Shock, number>;
  startsMax: number;
  /** The key limits are listed by hub material. `otherKeyLimit` holds for any other material. */
  keyLimits: Record<string, StressLimit>;
  otherKeyLimit: StressLimit;
  /** A key bears over at most this many shaft diameters. */
  keyLength: number;
  /** The running torque or an entered peak fails a key above this multiple of its limit. */
  keyOverload: number;
  shaftLimit: StressLimit;
}
