import type { Couplings } from '../../catalogue/couplings/load.ts';
import type { Catalogue, Size } from '../../catalogue/model.ts';
import { requiredFigure } from '../../catalogue/required.ts';
import { assumptionsOf } from '../../catalogue/sizing/assumptions.ts';
import { keysOf } from '../../catalogue/sizing/keys.ts';
import { assemble } from '../../coupling/assemble.ts';
import type { CouplingSize, Hub } from '../../coupling/size.ts';
import type { LimiterSeries } from './model.ts';

export const isLimiter = (size: Size): boolean => 'springs' in size.tables;

/**
 * Gives a keyed hub the length and material that its key bears on. They are printed for the part
 * that it comes from. The bore of a limiter alone runs through its whole length.
 */
function withKeySeat(hub: Hub, parts: CouplingSize[]): Hub {
  if (hub.connection !== 'key') return hub;
  const part = parts.find(({ hubs }) => hubs.some(({ id }) => id === hub.id));
  const own = part?.hubs.find(({ id }) => id === hub.id);
  const type = Object.entries(part?.types ?? {}).find(([, [id]]) => id === hub.id)?.[0];
  const keyLength = own?.keyLength ?? (part?.singleHub && assemble(part, { type }).length);
  return { ...hub, keyLength: keyLength || undefined, material: own?.material };
}

export function limiterSeries(
  catalogue: Catalogue,
  couplings: Couplings,
  labelOf: (id: string) => string,
): LimiterSeries[] {
  const rules = { keys: keysOf(catalogue), assumptions: assumptionsOf(catalogue, []).assumptions };
  return catalogue.series.flatMap(({ id, family }) => {
    const sizes = catalogue.sizes
      .filter((size) => size.series === id && isLimiter(size))
      .flatMap(({ id, title, parts: partIds }) => {
        const size = couplings.sizes[id];
        if (!size) return [];
        const parts = size.singleHub
          ? [size]
          : partIds.flatMap((part) => couplings.sizes[part] ?? []);
        return { ...size, id, title, hubs: size.hubs.map((hub) => withKeySeat(hub, parts)) };
      });
    const recipe = couplings.recipes[id];
    if (!recipe || sizes.length === 0) return [];
    if (sizes.some(({ types }) => !types)) {
      throw new Error(`Give ${id} its "types" in hubs.yaml: its calculator tries each of them.`);
    }
    const constants = `${family}/method-constants`;
    const row = catalogue.tables[constants]?.rows[0];
    const factorySetting = requiredFigure(row, 'factor.factorySetting', constants);
    return { ...rules, id, label: labelOf(id), recipe, factorySetting, sizes };
  });
}
