export { readCode } from './by-code.ts';
export { BAD_QUANTITY, couplingArticle, isQuantity, type Article, type Line } from './line.ts';
export { partLines, resolve } from './resolve.ts';
