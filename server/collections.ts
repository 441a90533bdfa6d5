import pLimit from 'p-limit';

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** Like `chunks`, for items that need not all exist at once. */
export function* lazyChunks<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let chunk: Item[] = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

export const sum = (numbers: Iterable<number>) => Iterator.from(numbers).reduce((total, n) => total + n, 0);

/** Pairs two lists that are known to be equally long, such as requests and their answers. */
export function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  if (left.length !== right.length) throw new Error(`Cannot pair ${left.length} values with ${right.length}.`);
  return left.map((value, i) => [value, right[i] as B]);
}

/** Keeps the order. After a failure nothing new starts, and what is under way ends before the failure is thrown. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  atOnce: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const failures: unknown[] = [];
  const results = await pLimit(atOnce).map(items, async (item) =>
    failures.length > 0 ? undefined : work(item).catch((error) => void failures.push(error)),
  );
  if (failures.length > 0) throw failures[0];
  return results as Result[];
}

/** Cuts items, in order, into groups within both limits. An item that is too heavy for any group gets its own. */
export function packByWeight<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  { maxWeight, maxCount = Infinity }: { maxWeight: number; maxCount?: number },
): Item[][] {
  const groups: Item[][] = [];
  let weight = 0;
  for (const item of items) {
    const group = groups.at(-1);
    weight += weightOf(item);
    if (group && group.length < maxCount && weight <= maxWeight) group.push(item);
    else {
      groups.push([item]);
      weight = weightOf(item);
    }
  }
  return groups;
}
