import { distinct } from '../../collections.ts';
import type {
  SelectionData,
  SizingFamily,
  SizingSeries,
  SizingSize,
} from '../../engineering/coupling/data.ts';
import type { StiffnessFactorRange } from '../../engineering/methods/method.ts';
import { listApplications, listStiffnessFactors } from '../../engineering/methods/registry.ts';

export function sizeTitle(series: SizingSeries, size: SizingSize): string {
  return series.title.replace('{size}', size.name);
}

export function sizesOf(families: SizingFamily[]): SizingSize[] {
  return families.flatMap(({ series }) => series.flatMap(({ sizes }) => sizes));
}

export function spidersOf(sizes: SizingSize[]): string[] {
  return distinct(sizes.flatMap(({ ratings }) => ratings.flatMap(({ spider }) => spider ?? [])));
}

/** The uses of an engine that a flywheel coupling has a factor for. */
export function applicationsOf(families: SizingFamily[]): string[] {
  return distinct(families.flatMap(({ method }) => listApplications(method)));
}

/** The uses that S_D is printed for, with their ranges. */
export function stiffnessFactorsOf(families: SizingFamily[]): StiffnessFactorRange[] {
  return families.flatMap(({ method }) => listStiffnessFactors(method));
}

/** The terms of the catalogue that the selector's lists show. */
export function termsOf({ families, machines }: SelectionData): string[] {
  return distinct([
    ...spidersOf(sizesOf(families)),
    ...applicationsOf(families),
    ...stiffnessFactorsOf(families).map(({ use }) => use),
    ...machines.flatMap(({ id, industry }) => [industry, id]),
  ]);
}
