import type { ChangeRecord } from '../answers';

/**
 * What a record says to do, since it never says what changed.
 * - `granted`, `revoked`: read its permissions again. A removal also reaches the unique objects below, unlogged.
 * - `arrived`, `moved`, `left`: if it is a folder, the same happened to all that it holds, unlogged.
 */
export type Happening = 'granted' | 'revoked' | 'arrived' | 'moved' | 'left' | 'updated';

const CHANGE_TYPES = new Map<number, Happening>([
  [1, 'arrived'],
  [3, 'left'],
  [4, 'moved'],
  [5, 'moved'],
  [6, 'arrived'],
  [7, 'arrived'],
  [11, 'granted'],
  [12, 'revoked'],
  // Breaking inheritance can clear the unique permissions below, and restoring it can too.
  [17, 'revoked'],
  [18, 'revoked'],
]);

const ROLE_DEFINITION_DELETED = 9;

// What happens to a file in a library is logged for its item too.
const IRRELEVANT_TYPES = new Set(['File', 'Alert', 'ContentType', 'Field', 'View'].map((name) => `SP.Change${name}`));

export const happeningOf = ({ ChangeType }: ChangeRecord) => CHANGE_TYPES.get(ChangeType) ?? 'updated';

export const isItemPermissionRecord = (record: ChangeRecord) =>
  record.ItemId !== undefined && ['granted', 'revoked'].includes(happeningOf(record));

export interface ListChanges {
  own: Set<Happening>;
  items: Map<number, Set<Happening>>;
}

const noListChanges = (): ListChanges => ({ own: new Set(), items: new Map() });

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value) {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

/** A site's change records, collapsed to the objects that they name. */
export class SiteChanges {
  isEmpty = true;
  /** The site was restored, so its log says nothing of what it holds now. */
  wasRestored = false;
  /** Some subsite came, went or was renamed. */
  websReshaped = false;
  /** A user, group or role was deleted, and its grants everywhere with it. */
  granteesDeleted = false;
  /** Site groups and links whose members changed. */
  readonly groups = new Set<string>();
  /** A user who is deleted and comes back has the same number, and none of the grants. */
  readonly deletedUsers = new Set<string>();
  private readonly touchedWebs = new Set<string>();
  private readonly revokedWebs = new Set<string>();
  private readonly movedFolders = new Map<string, string>();
  private readonly movedItems = new Set<string | undefined>();
  private readonly lists = new Map<string, ListChanges>();

  constructor(private readonly rootWebId: string) {}

  add(records: ChangeRecord[]) {
    for (const record of records) if (!IRRELEVANT_TYPES.has(record.type)) this.addOne(record);
  }

  /** After the last record. A folder's own record names no list, so without one for its item the whole web is in doubt. */
  settle() {
    for (const [uniqueId, webId] of this.movedFolders) if (!this.movedItems.has(uniqueId)) this.note('revoked', webId);
    return this;
  }

  /** Has an object read again, with all below it, as if the log had named it. */
  force({ web_id, list_id, item_id }: { web_id: string; list_id: string | null; item_id: number | null }) {
    this.note('revoked', web_id, list_id ?? undefined, item_id ?? undefined);
  }

  /** The list is gone, or its web has another address. */
  noteListMissing(webId: string, listId: string) {
    this.note('arrived', webId, listId);
  }

  ofList(listId: string): ListChanges {
    return this.lists.get(listId) ?? noListChanges();
  }

  touchesWeb(webId: string) {
    return this.websReshaped || this.touchedWebs.has(webId);
  }

  /** Whether a web that holds this scope lost a grant. */
  revokedAbove(scope: string) {
    return this.revokedWebs.values().some((webId) => webId === this.rootWebId || scope.includes(webId));
  }

  /** Whether some record is about this very object. */
  names({ webId, listId, itemId }: { webId: string; listId: string | null; itemId: number | null }) {
    if (listId === null) return this.touchesWeb(webId);
    const { own, items } = this.ofList(listId);
    return itemId === null ? own.size > 0 : items.has(itemId);
  }

  private addOne(record: ChangeRecord) {
    const { type, ChangeType, WebId, ListId, ItemId, UniqueId, GroupId, UserId } = record;
    const happening = happeningOf(record);
    const isGrantee = type === 'SP.ChangeUser' || type === 'SP.ChangeGroup';
    this.isEmpty = false;
    this.wasRestored ||= type === 'SP.ChangeSite' && happening === 'arrived';
    this.granteesDeleted ||= (isGrantee && happening === 'left') || ChangeType === ROLE_DEFINITION_DELETED;
    if (GroupId !== undefined) this.groups.add(String(GroupId));
    if (UserId !== undefined && isGrantee && happening === 'left') this.deletedUsers.add(String(UserId));
    if (WebId === undefined) return;

    if (happening === 'moved' && type === 'SP.ChangeItem') this.movedItems.add(UniqueId);
    if (happening === 'moved' && type === 'SP.ChangeFolder' && UniqueId) this.movedFolders.set(UniqueId, WebId);

    if (type === 'SP.ChangeItem') this.note(happening, WebId, ListId, ItemId);
    else if (type === 'SP.ChangeList') this.note(happening, WebId, ListId);
    else if (type === 'SP.ChangeWeb') this.note(happening, WebId);
    else this.touchedWebs.add(WebId);
  }

  private note(happening: Happening, webId: string, listId?: string, itemId?: number) {
    this.isEmpty = false;
    this.touchedWebs.add(webId);
    if (listId !== undefined) {
      const { own, items } = entry(this.lists, listId, noListChanges);
      (itemId === undefined ? own : entry(items, itemId, () => new Set<Happening>())).add(happening);
    } else if (happening === 'revoked') this.revokedWebs.add(webId);
    else if (happening !== 'granted') this.websReshaped = true;
  }
}
