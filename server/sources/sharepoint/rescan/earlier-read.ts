import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import type { FactSet, FactVersion } from '@/server/facts/versions';
import type { ChangeRecord } from '../answers';
import { itemKey } from '../collect/site-object';
import { type StoredObject, selectObjects } from '../stored-facts';
import { happeningOf } from './changes';

/** What is stored of a site as a scan of it begins. Its webs and lists are at hand; items are fetched by list. */
export class EarlierRead {
  readonly version: FactVersion;
  readonly webs: StoredObject[];
  private readonly byKey: Map<string, StoredObject>;
  private readonly websByParentScope: Map<string, StoredObject[]>;
  private readonly listsByWeb: Map<string, StoredObject[]>;

  private constructor(
    private readonly db: Database,
    readonly set: FactSet,
    readonly root: StoredObject,
    containers: StoredObject[],
  ) {
    this.version = { setId: set.id, version: set.version };
    this.webs = containers.filter(({ list_id }) => list_id === null);
    this.websByParentScope = Map.groupBy(
      this.webs.filter((web) => web !== root),
      ({ scope, web_id }) => scope.slice(0, -`webs/${web_id}/`.length),
    );
    this.byKey = new Map(containers.map((object) => [object.key, object]));
    this.listsByWeb = Map.groupBy(
      containers.filter(({ list_id }) => list_id !== null),
      ({ web_id }) => web_id,
    );
  }

  static async find(db: Database, ownerId: string, site: { id: string } | { address: string }) {
    const set = await db
      .selectFrom('fact_sets')
      .selectAll()
      .where((eb) => eb.and({ owner_id: ownerId, source: 'sharepoint', kind: 'site' }))
      .where('id' in site ? sql<boolean>`key = ${site.id}` : sql<boolean>`lower(label) = lower(${site.address})`)
      .where('gone_at', 'is', null)
      .orderBy('read_at', 'desc')
      .executeTakeFirst();
    if (!set) return undefined;
    const version = { setId: set.id, version: set.version };
    const containers = await selectObjects(db, version).where('item_id', 'is', null).execute();
    const root = containers.find(({ type }) => type === 'site');
    return root && new EarlierRead(db, set, root, containers);
  }

  container(key: string) {
    return this.byKey.get(key);
  }

  listsOf(web: StoredObject) {
    return this.listsByWeb.get(web.web_id) ?? [];
  }

  subwebsOf({ scope }: StoredObject) {
    return this.websByParentScope.get(scope) ?? [];
  }

  /** The items that had permissions of their own, by list. */
  async itemsOf(listIds: string[]) {
    const items = await this.selectItems(listIds).execute();
    return Map.groupBy(items, ({ list_id }) => list_id);
  }

  async itemIdsOf(listIds: string[]) {
    const items = await this.selectItems(listIds).clearSelect().select(['list_id', 'item_id']).execute();
    return Map.groupBy(items, ({ list_id }) => list_id);
  }

  objectsWithKeys(keys: string[]) {
    return selectObjects(this.db, this.version)
      .where((eb) => eb('key', '=', eb.fn.any(eb.val(keys))))
      .execute();
  }

  /** Saving a document changes no permission. On a unique item it may be a link's settings that were edited. */
  async withoutContentEdits(records: ChangeRecord[]) {
    const editedKey = (record: ChangeRecord) =>
      record.ListId !== undefined && record.ItemId !== undefined && happeningOf(record) === 'updated'
        ? itemKey(record.ListId, record.ItemId)
        : undefined;
    const unique = await this.objectsWithKeys(records.flatMap((record) => editedKey(record) ?? []));
    const relevant = new Set([undefined, ...unique.map(({ key }) => key)]);
    return records.filter((record) => relevant.has(editedKey(record)));
  }

  private selectItems(listIds: string[]) {
    return selectObjects(this.db, this.version)
      .where((eb) => eb('list_id', '=', eb.fn.any(eb.val(listIds))))
      .where('item_id', 'is not', null);
  }
}
