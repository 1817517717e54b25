import type { CodeIndex, IndexedSeries, IndexedSize } from './model.ts';

export interface Place {
  series: IndexedSeries;
  size: IndexedSize;
}

/** Where the index has the size with this id. */
export function placeOf(index: CodeIndex, id: string): Place | undefined {
  const series = index.find((each) => id.startsWith(`${each.id}/`));
  const size = series?.sizes.find(({ slug }) => id === `${series.id}/${slug}`);
  return series && size && { series, size };
}
