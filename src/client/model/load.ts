import type { Words } from '../../lib/geometry/drawing/figure-html.ts';
import { familyOf, sourceIn, type ModelFile, type ModelSource } from '../../lib/geometry/source.ts';
import type { Language } from '../../lib/i18n/languages.ts';
import type { Messages } from '../../lib/i18n/translator.ts';
import { fileUrl, pageUrl, releasedData } from '../../lib/i18n/url.ts';

const requests = new Map<string, Promise<unknown>>();

/** Each file is fetched once. One that failed is asked for again the next time. */
function fetched(address: string): Promise<unknown> {
  const request =
    requests.get(address) ??
    fetch(address).then((response) => {
      if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
      return response.json() as Promise<unknown>;
    });
  requests.set(address, request);
  request.catch(() => requests.delete(address));
  return request;
}

/** The sources of this size's family, by id. */
export async function loadFamily(member: string): Promise<(id: string) => ModelSource> {
  const file = await fetched(fileUrl(releasedData(`/models-${familyOf(member)}`)));
  return (id) => {
    const source = sourceIn(file as ModelFile, id);
    if (!source) throw new Error(`The catalogue has no size "${id}".`);
    return source;
  };
}

export const loadSource = async (id: string): Promise<ModelSource> => (await loadFamily(id))(id);

export async function loadWords(language: Language): Promise<Words> {
  const messages = await fetched(pageUrl(language, releasedData('/drawing')));
  return { language, messages: messages as Messages };
}
