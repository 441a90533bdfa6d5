import { isDeepStrictEqual } from 'node:util';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import type { Difference } from '@/server/facts/draft';
import type { Gap } from '@/server/facts/publish';
import type { Reading, Remarks } from '@/server/scans/source';
import { itemKey } from '../collect/site-object';
import { storedLinkSchema } from '../principals/principal';
import { reads } from '../reads';
import { readChanges, SITE_LOG } from './change-log';
import type { SiteChanges } from './changes';
import type { EarlierRead } from './earlier-read';
import { startingPoint } from './glance';

type ChangedObject = Difference<'sharepoint_objects'>['fact'];

/**
 * Where a full read differs from what rescans left, in ways that the log since the last of them does not account for.
 * Whatever a record may explain is taken as explained, so this can say too little but not too much.
 */
export async function findMissedChanges(reading: Reading, earlier: EarlierRead, gaps: Gap[]): Promise<Remarks> {
  const { draft, microsoft } = reading;
  const { read_at, read_whole_at } = earlier.set;
  const start = startingPoint(earlier);
  if ('whyNot' in start || (read_whole_at && read_whole_at >= read_at)) return {};

  const wasRead = ({ scope }: { scope: string }) => !gaps.some((gap) => gap.scope && scope.startsWith(gap.scope));
  const objects = (await draft.differences('sharepoint_objects', earlier.version.setId))
    .map(({ fact }) => fact)
    .filter((object) => object.type !== 'site' && wasRead(object));
  const principals = (await draft.differences('sharepoint_principals', earlier.version.setId)).filter(wasEdited);
  if (objects.length + principals.length === 0) return {};

  // Read last, so that it also covers what changed while the site was read.
  const [firstPage] = await microsoft.sharepoint.readEach(earlier.root.url, [reads.changes(SITE_LOG, start.token)]);
  const changes = await readChanges(reading, earlier, start.token, undefined, firstPage).catch(keepRemote);
  if (changes instanceof RemoteError)
    return { note: `Whether rescans had missed some of its changes is not known. ${changes.message}` };
  if (changes.wasRestored || changes.websReshaped || changes.granteesDeleted) return {};

  const holderKeys = principals.flatMap((principal) => unexplainedHolder(principal, earlier, changes) ?? []);
  const missed = [...unexplainedObjects(objects, changes), ...(await earlier.objectsWithKeys(holderKeys))];
  return { missed: [...new Set(missed.map(({ url }) => url))].sort() };
}

function settingsOf(link: unknown) {
  const { expired, holder, ...settings } = storedLinkSchema.parse(link);
  return settings;
}

/** A site group or link that was there before, with other members or settings now. */
function wasEdited({ before, after }: Difference<'sharepoint_principals'>) {
  if (!before || !after) return false;
  if (!after.link) return !isDeepStrictEqual(before.member_keys, after.member_keys);
  const settings = settingsOf(after.link);
  return before.link !== null && !settings.problem && !isDeepStrictEqual(settingsOf(before.link), settings);
}

function unexplainedHolder({ fact }: Difference<'sharepoint_principals'>, earlier: EarlierRead, changes: SiteChanges) {
  // After any record at all, a rescan reads the site's groups again.
  if (!fact.link) return changes.isEmpty ? earlier.root.key : undefined;
  const [, listId, itemId] = /guid'(.+)'\)\/items\((\d+)\)/.exec(storedLinkSchema.parse(fact.link).holder.path) ?? [];
  if (!listId || changes.groups.has(fact.key) || changes.ofList(listId).items.has(Number(itemId))) return undefined;
  return itemKey(listId, Number(itemId));
}

function unexplainedObjects(objects: ChangedObject[], changes: SiteChanges) {
  const byKey = new Map(objects.map((object) => [object.key, object]));
  const explainedLists = new Map<string, boolean>();

  /** Whether a record on the list, or on what may be a folder in it, can have reached any of its items. */
  function reachesAllOf(listId: string, webId: string) {
    const { own, items } = changes.ofList(listId);
    if (own.has('revoked') || own.has('arrived') || (byKey.has(`list:${listId}`) && changes.touchesWeb(webId)))
      return true;
    return items.keys().some((id) => (byKey.get(itemKey(listId, id))?.type ?? 'folder') === 'folder');
  }

  return objects.filter(({ scope, web_id, list_id, item_id }) => {
    if (changes.revokedAbove(scope)) return false;
    if (list_id === null || item_id === null) return !changes.touchesWeb(web_id);
    if (!explainedLists.has(list_id)) explainedLists.set(list_id, reachesAllOf(list_id, web_id));
    return !explainedLists.get(list_id) && !changes.ofList(list_id).items.has(item_id);
  });
}
