import { distinctBy, memoize, withoutUndefined } from '../../collections.ts';
import { splitCount } from '../../codes/count.ts';
import { readDescribedDimensions } from '../../codes/description.ts';
import type { CodeIndex } from '../../codes/model.ts';
import { findSubject } from '../../codes/subject.ts';
import { productPath } from '../../i18n/url.ts';
import {
  makerPath,
  describeMakerMatch,
  readListedMakerName,
  type MakerName,
} from '../../search/maker-name.ts';
import type { MakerProduct } from '../../search/model.ts';
import { BAD_QUANTITY, isQuantity, readCountedCode, orderForArticle } from '../parts-list/index.ts';
import { toolPath } from '../registry.ts';
import { createFigureReader } from './figures.ts';
import type { CustomerList, RowOutcome, RowRemark, ListRow, RowResult } from './model.ts';
import { startRowResult } from './row.ts';

/** Reports another maker's part as an error, with a link to what is known of it. */
function reportOtherMakersPart(maker: MakerName): RowOutcome {
  const { product, size } = maker;
  const { name, owner } = product;
  const remarks: RowRemark[] = [describeMakerMatch(maker)];
  if (size?.lower) remarks.push({ key: 'other-makers.someLower', params: { count: size.lower } });
  if (product.series) remarks.push({ key: 'other-makers.whole' });
  if (owner) remarks.push({ key: 'other-makers.trademark', params: { name, owner } });
  return { status: 'error', remarks, link: { path: makerPath(maker), query: {} } };
}

/** Reports a line that is written in words and holds no code, or returns nothing. */
function reportWords(index: CodeIndex, text: string, hasOffers: boolean): RowOutcome | undefined {
  const subject = findSubject(index, text, hasOffers);
  if (subject === 'code') return undefined;
  if (subject === 'other') return { status: 'unrelated', remarks: [] };
  const query = { mode: 'identify', ...withoutUndefined(readDescribedDimensions(text)) };
  const link = { path: toolPath('finder'), query };
  return { status: 'described', remarks: [{ key: 'lines.words' }], link };
}

function lookUpCode(
  index: CodeIndex,
  makers: MakerProduct[],
  text: string,
): RowOutcome & { count?: number } {
  if (!text) return { status: 'error', remarks: [{ key: 'import.row.noCode' }] };
  const reading = readCountedCode(index, text);
  const { count } = reading;
  if ('article' in reading) {
    const { article, cautions } = reading;
    const { name, parts, query, warnings } = orderForArticle(index, article);
    const link = { path: productPath(article.size), query };
    const remarks = distinctBy([...cautions, ...warnings], ({ key }) => key);
    return { status: 'found', article, name, parts, link, remarks, count };
  }
  const maker = readListedMakerName(splitCount(text).rest, makers);
  if (maker) return { ...reportOtherMakersPart(maker), count };
  const isUnknown = reading.errors[0]?.key === 'parts-list.code.unknown';
  const inWords = isUnknown && reportWords(index, text, reading.offers.length > 0);
  if (inWords) return { ...inWords, count };
  const names = reading.offers.map((offer) => orderForArticle(index, offer).name);
  const offers: RowRemark[] =
    names.length > 0 ? [{ key: 'import.row.offers', params: { names: names.join(', ') } }] : [];
  return {
    status: 'error',
    remarks: [...reading.errors, ...offers],
    link: { path: '/search/', query: { q: text } },
    count,
  };
}

/** Makes a function that looks up one row of a list of codes. */
export function createCodeRowReader(
  list: CustomerList,
  index: CodeIndex,
  makers: MakerProduct[] = [],
): (row: ListRow) => RowResult {
  const readFigure = createFigureReader(list);
  // A later header may put the codes in another column.
  const codeIn = ({ cells }: ListRow) =>
    cells.find((cell, at) => cell !== '' && list.columns[at]?.name === 'code');
  // Lists repeat their codes. With this cache, 10,000 rows of 100 codes take 0.5 s instead of 12.
  const find = memoize((text: string) => lookUpCode(index, makers, text));
  const isPlainLines =
    list.columns.length === 1 && !list.columns[0]?.heading && !list.mark && !list.sheet;
  return (row) => {
    const { result, errors } = startRowResult(list, row, readFigure);
    const text = String(codeIn(row) ?? '');
    const { count, ...found } = find(text);
    // An article that is not ordered here may have any quantity, such as 2.5 m.
    if (found.status === 'unrelated' && !row.fault && !row.total) return { ...result, ...found };
    const quantity = count === undefined || count === 1 ? result.quantity : count;
    if (!isQuantity(quantity)) errors.push(BAD_QUANTITY);
    // Two counts may be one quantity given twice, or the pieces in a set and the number of sets.
    else if (count && count > 1 && result.quantity > 1)
      errors.push({ key: 'lines.twice', params: { count, quantity: result.quantity } });
    // "F20,2" could be a bore of 20.2 mm, or two hubs with a bore of 20 mm.
    if (isPlainLines && /\d,\d+$/.test(text))
      errors.push({ key: 'import.row.comma', params: { text } });
    if (errors.length > 0) return { ...result, remarks: errors };
    const remarks = result.remarks.filter(({ key }) => !(count && key === 'import.row.onePiece'));
    return { ...result, ...found, quantity, remarks: [...found.remarks, ...remarks] };
  };
}
