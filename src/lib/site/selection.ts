import { loadSelectionData } from '../catalogue/sizing/load.ts';
import { getCatalogue } from './catalogue.ts';
import { once } from './once.ts';

/** What sizing needs of the catalogue. */
export const getSelectionData = once(async () => loadSelectionData(await getCatalogue()));
