import { findItem, leafOf } from '../items';
import type { Item, List, Securable } from '../site';
import type { Changes, ChangeType, Subject } from './change';
import { diffPermissions, type Loss } from './diff-permissions';

const itemSubject = (list: List, itemId: number): Subject => ({
  kind: 'Item',
  webId: list.web.id,
  listId: list.id,
  itemId,
});

/** The same item in the list's other state. A file that has become a folder is not the same item. */
function counterpart(item: Item, list: List): Item | undefined {
  const other = findItem(list, item.id);
  return other?.isFolder === item.isFolder ? other : undefined;
}

/** Walks only the items that either state spells out, so the number of fillers does not matter. */
export function* diffItems(before: List, after: List, listLosses: Loss[]): Changes {
  // A folder that comes or goes is logged without what it holds.
  const comesWithFolder = ({ folder }: Item, other: List) => folder !== undefined && !counterpart(folder, other);

  for (const item of before.items.values()) {
    if (counterpart(item, after) || comesWithFolder(item, after)) continue;
    yield { type: 'delete', subject: itemSubject(before, item.id) };
  }

  // A list holds each folder before its contents.
  const lossesBelow = new Map<Item | undefined, Loss[]>();
  for (const item of after.items.values()) {
    const above = lossesBelow.get(item.folder) ?? listLosses;
    const subject = itemSubject(after, item.id);
    const old = counterpart(item, before);
    if (old) {
      for (const type of edits(old, item)) yield { type, subject };
      const stillAbove = above.filter((loss) => listLosses.includes(loss) || liesIn(old, loss.on));
      lossesBelow.set(item, yield* diffPermissions(subject, old, item, stillAbove));
      continue;
    }
    lossesBelow.set(item, above);
    const other = findItem(before, item.id);
    if (other && !before.items.has(item.id)) yield { type: 'delete', subject };
    // SharePoint never gives an id out twice, so one that returns comes from the recycle bin.
    const isBack = !other && before.usedIds.has(item.id);
    if (!comesWithFolder(item, before)) yield { type: isBack ? 'restore' : 'add', subject };
  }

  yield* diffFillers(before, after);
}

const liesIn = ({ folder }: Item, ancestor: Securable): boolean =>
  folder !== undefined && (folder === ancestor || liesIn(folder, ancestor));

function* edits(before: Item, after: Item): Generator<ChangeType> {
  if (before.folder?.id !== after.folder?.id) yield* ['moveAway', 'moveInto'] as const;
  if (leafOf(before) !== leafOf(after)) yield 'rename';
  else if (before.title !== after.title) yield 'update';
}

/** A changed `fillTo` adds or deletes the runs of fillers between the ids that have been spelt out. */
function* diffFillers(before: List, after: List): Changes {
  const [from, to] = [before.spec.fillTo, after.spec.fillTo];
  if (from === to) return;
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const speltOut = [...after.usedIds].filter((id) => id > low && id <= high).sort((a, b) => a - b);

  let first = low + 1;
  for (const end of [...speltOut, high + 1]) {
    if (end > first)
      yield { type: to > from ? 'add' : 'delete', subject: itemSubject(after, first), count: end - first };
    first = end + 1;
  }
}
