import { textOf } from '../../catalogue/access.ts';
import { printedOf } from '../../catalogue/couplings/cells.ts';
import { orderableSizeOf, type Couplings } from '../../catalogue/couplings/load.ts';
import type { Catalogue, Size } from '../../catalogue/model.ts';
import { assumptionsOf } from '../../catalogue/sizing/assumptions.ts';
import type { KeylessBush } from './calculate.ts';

export const isKeylessBush = ({ figures, tables }: Size): boolean =>
  'bush' in figures && 'axialLoad' in figures && 'torqueByBore' in tables;

export function keylessBushesOf(catalogue: Catalogue, couplings: Couplings): KeylessBush[] {
  const { shaftLimit } = assumptionsOf(catalogue, []).assumptions;
  return catalogue.sizes.filter(isKeylessBush).flatMap((size) => {
    const orderable = orderableSizeOf(couplings, size);
    const [hub] = orderable.hubs;
    if (!hub) return [];
    const { axialLoad, shaftTolerance } = size.figures;
    return {
      ...orderable,
      hub,
      axialLoad: printedOf(axialLoad),
      shaftTolerance: textOf(shaftTolerance) ?? '–',
      shaftLimit,
    };
  });
}
