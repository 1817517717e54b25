export { readCountedCode } from './by-code.ts';
export { BAD_QUANTITY, couplingArticle, isQuantity, type Article, type ListLine } from './line.ts';
export { orderLineTexts, orderForArticle } from './article-order.ts';
