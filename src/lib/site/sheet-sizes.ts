import { loadSheetSizes } from '../catalogue/sheets/load.ts';
import { getCatalogue, lookUp } from './catalogue.ts';
import { once } from './once.ts';

/** The look-up of sizes as their pages show them. */
export const getSheetSizes = once(async () => {
  const byId = lookUp('size', [...loadSheetSizes(await getCatalogue()).values()]);
  return ({ id }: { id: string }) => byId(id);
});
