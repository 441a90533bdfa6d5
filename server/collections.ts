export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

export const sum = (numbers: Iterable<number>) => Iterator.from(numbers).reduce((total, n) => total + n, 0);

/** Pairs two lists that are known to be equally long, such as requests and their answers. */
export function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  if (left.length !== right.length) throw new Error(`Cannot pair ${left.length} values with ${right.length}.`);
  return left.map((value, i) => [value, right[i] as B]);
}
