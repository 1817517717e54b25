import type { Size } from '../catalogue/model.ts';
import { loadOrderForms } from '../catalogue/order-forms/load.ts';
import type { SizeForm } from '../codes/model.ts';
import { recipeFor } from '../codes/offer.ts';
import { getCatalogue } from './catalogue.ts';
import { once } from './once.ts';

export const getOrderForms = once(async () => loadOrderForms(await getCatalogue()));

export async function getSizeForm({ id, title, name, series }: Size): Promise<SizeForm> {
  const forms = await getOrderForms();
  const fields = forms.fields[id] ?? [];
  const recipe = recipeFor(forms.recipes[series] ?? { hubs: [], items: [] }, name, fields);
  return { id, title, name, recipe, fields };
}
