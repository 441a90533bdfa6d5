import type { Item, List } from './site';

/** Cheap enough for every row of a page, which a hash is not. */
export const uniqueIdOf = ({ id, list }: { id: number; list: Pick<List, 'id'> }) =>
  `${id.toString(16).padStart(8, '0')}${list.id.slice(8)}`;

export const plainItemLeaf = (id: number) => `${id}_.000`;

export const leafOf = ({ path }: Item) => path.slice(path.lastIndexOf('/') + 1);

export function findItem(list: List, id: number): Item | undefined {
  const isFiller = id >= 1 && id <= list.spec.fillTo && !list.usedIds.has(id);
  return isFiller ? filler(list, id) : list.items.get(id);
}

/** The items whose ids lie from `first` to `last`, in order of id. */
export function* itemsBetween(list: List, first: number, last: number): Generator<Item> {
  const { fillTo } = list.spec;
  for (let id = Math.max(first, 1); id <= Math.min(last, fillTo); id++) {
    const item = findItem(list, id);
    if (item) yield item;
  }
  yield* list.items
    .values()
    .filter(({ id }) => id > fillTo && id >= first && id <= last)
    .toArray()
    .sort((a, b) => a.id - b.id);
}

export function itemCount({ spec, usedIds, items }: List): number {
  let fillers = spec.fillTo;
  for (const id of usedIds) if (id <= spec.fillTo) fillers--;
  return fillers + items.size;
}

function filler(list: List, id: number): Item {
  const isFile = list.spec.kind === 'library';
  const title = isFile ? `Document ${id}.docx` : `Item ${id}`;
  const path = `${list.path}/${isFile ? title : plainItemLeaf(id)}`;
  return { id, list, title, path, isFolder: false, isUnique: false, assignments: list.assignments };
}
