/** Names another maker's size. A final letter is part of the size's code: `Lovejoy L095`. */
export function makerSizeTitle(product: string, size: string): string {
  return / \p{L}$/u.test(product) ? `${product}${size}` : `${product} ${size}`;
}
