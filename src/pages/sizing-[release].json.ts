import type { APIRoute, GetStaticPaths } from 'astro';
import { loadMachineNames } from '../lib/catalogue/sizing/machine-names.ts';
import { getCatalogue } from '../lib/site/catalogue.ts';
import { getSelectionData } from '../lib/site/selection.ts';
import type { ListSizingData } from '../lib/tools/import/slice.ts';

export const getStaticPaths: GetStaticPaths = () => [
  { params: { release: import.meta.env.RELEASE_ID } },
];

/** What sizing needs of the catalogue, fetched once a customer's list turns out to hold drives. */
export const GET: APIRoute = async () => {
  const data = await getSelectionData();
  const machineNames = loadMachineNames(await getCatalogue(), data);
  return Response.json({ ...data, machineNames } satisfies ListSizingData);
};
