import type { APIRoute, GetStaticPaths } from 'astro';
import { isMeaning, MEANINGS } from '../../lib/catalogue/meanings.ts';
import { pickMessages } from '../../lib/site/messages.ts';
import { languagePaths, pageContext } from '../../lib/site/page.ts';

export const getStaticPaths: GetStaticPaths = () =>
  languagePaths().map(({ params }) => ({
    params: { ...params, release: import.meta.env.RELEASE_ID },
  }));

/** A drawing names only lengths, and has no use for the labels of an order form. */
function isForDrawings(key: string): boolean {
  const [namespace, group = ''] = key.split('.');
  if (namespace === 'meanings') return isMeaning(group) && MEANINGS[group].unit === 'mm';
  return namespace !== 'codes' || !['field', 'note', 'range'].includes(group);
}

/** The strings for drawings made in the browser, so that no page has to carry them. */
export const GET: APIRoute = (astro) => {
  const { language } = pageContext(astro);
  const messages = pickMessages(language, 'drawing', 'codes', 'meanings', 'calculator.error');
  return Response.json(
    Object.fromEntries(Object.entries(messages).filter(([key]) => isForDrawings(key))),
  );
};
