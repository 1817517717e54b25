import type { ReactNode } from 'react';
import { loadedIndex } from '../../client/search/session.ts';
import { readCountedCode } from '../../lib/tools/parts-list/by-code.ts';
import { isQuantity } from '../../lib/tools/parts-list/line.ts';
import { AddLines } from '../tools/parts-list/AddLines.tsx';

/** Offers to add the searched part to the parts list, if the query is an unambiguous order code. */
export function AddSearched({ query }: { query: string }): ReactNode {
  const reading = query ? readCountedCode(loadedIndex()?.codes ?? [], query) : undefined;
  const quantity = reading?.count ?? 1;
  const article =
    reading && 'article' in reading && isQuantity(quantity) ? reading.article : undefined;
  return (
    <AddLines
      lines={() => (article ? [{ ...article, quantity, note: '' }] : [])}
      subject={query}
      // The hidden button keeps its room, so that the hits do not shift.
      style={{ visibility: article ? undefined : 'hidden' }}
    />
  );
}
