import type { Recipe } from '../../codes/model.ts';
import type { CouplingSize } from '../../coupling/size.ts';
import type { KeyRules } from '../../engineering/coupling/key-check.ts';

export interface LimiterSize extends CouplingSize {
  id: string;
  title: string;
}

export interface LimiterSeries extends KeyRules {
  id: string;
  label: string;
  recipe: Recipe;
  /** The share of its highest torque that a limiter is set to unless it is ordered otherwise. */
  factorySetting: number;
  /** The smallest size comes first. */
  sizes: LimiterSize[];
}

/** The field names are also the page's query parameters. */
export interface LimiterDuty {
  /** The trip torque in Nm. */
  torque: number;
  /** The speed in rpm. */
  speed?: number;
  /** The shaft in the limiter and the one in the coupling's hub, in mm. */
  d1?: number;
  d2?: number;
  /** Where the type or the spider is left out, each is tried. */
  type?: string;
  spider?: string;
}
