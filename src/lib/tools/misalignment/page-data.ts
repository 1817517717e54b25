import { pickOptions } from '../../forms/pick-options.ts';
import { getAlignment } from '../../site/alignment.ts';
import { getCatalogue } from '../../site/catalogue.ts';
import { getCouplings } from '../../site/couplings.ts';
import type { PageContext } from '../../site/page.ts';
import { getSelectionData } from '../../site/selection.ts';
import type { MisalignmentPageData } from './form.ts';
import { speedsOf } from './slice.ts';

/** Collects the sizes that have printed misalignment limits. */
export async function misalignmentPageData(page: PageContext): Promise<MisalignmentPageData> {
  const { misalignment, lineShafts, examples } = await getAlignment();
  const options = pickOptions(
    await getCatalogue(),
    page,
    ({ series, slug }) => slug in (misalignment[series]?.sizes ?? {}),
    ({ series }) => misalignment[series]?.rule.by === 'spider',
  );
  const speeds = speedsOf(misalignment, await getCouplings(), (await getSelectionData()).families);
  return { ...options, misalignment, lineShafts, speeds, example: examples.misalignment ?? {} };
}
