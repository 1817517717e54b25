import { loadOtherMakers } from '../catalogue/other-makers/load.ts';
import { getCatalogue } from './catalogue.ts';
import { once } from './once.ts';

export const getOtherMakers = once(async () => loadOtherMakers(await getCatalogue()));
