import { isRemote } from '@/server/clients/remote-error';
import { zip } from '@/server/collections';
import type { Inspection } from '@/server/fixes/fixer';
import { holdsUserContent } from '../collect/collect-web';
import { reads } from '../reads';
import { fixReads } from './calls';
import { identityDifference, type LiveObject, permissionDifference, readLive } from './live-object';
import type { Inheritance, PlannedObject } from './plan';
import { needsWrite, readObject, type Session } from './session';

/** The read before the write. The object itself comes last, so that the least time passes between the two. */
export async function inspect(session: Session): Promise<Inspection> {
  const { plan, wording } = session;
  try {
    const around = plan.inheritance && (await inheritanceDifference(session, plan.inheritance));
    const live = await readObject(session);
    const before = wording.snapshotOf(live);
    const difference = objectDifference(session, plan.object, live);
    if (difference) return { verdict: 'changed', before, difference };

    if (needsWrite(plan, live))
      return around ? { verdict: 'changed', before, difference: around } : { verdict: 'as_previewed', before };
    if (plan.inheritance || plan.target.optional) return { verdict: 'done', before };
    return { verdict: 'changed', before, difference: 'The grant is gone already.' };
  } catch (error) {
    if (!isRemote(error, 'deleted', 'missing')) throw error;
    return {
      verdict: 'changed',
      before: null,
      difference: 'It, or something that it depends on, was moved or deleted.',
    };
  }
}

function objectDifference({ wording }: Session, object: PlannedObject, live: LiveObject) {
  const identity = identityDifference(live);
  if (identity) return identity;
  if (live.unique) return permissionDifference(live, object.expected, wording.textOf);
  return object.may_inherit ? undefined : 'It now inherits its permissions.';
}

async function inheritanceDifference(session: Session, inheritance: Inheritance) {
  return (
    (await groupsDifference(session, inheritance)) ??
    (await listsDifference(session, inheritance)) ??
    (await parentDifference(session, inheritance))
  );
}

async function parentDifference({ sharepoint, plan, wording }: Session, { parent, expected }: Inheritance) {
  const live = await readLive(sharepoint, { ...parent, list_id: plan.object.list_id }, { withLinks: true });
  await wording.learn(live.grants);
  const difference = identityDifference(live) ?? permissionDifference(live, expected, wording.textOf);
  return difference && `It would inherit from ${parent.url}, which has changed. ${difference}`;
}

async function groupsDifference({ sharepoint, plan }: Session, { groups }: Inheritance) {
  const { web_url } = plan.object;
  const memberReads = groups.map(({ key }) => fixReads.groupMembers(key));
  const firstPages = await sharepoint.readEach(web_url, memberReads);
  for (const [{ key, name, members }, firstPage] of zip(groups, firstPages)) {
    const live = await sharepoint.withLaterPages(web_url, fixReads.groupMembers(key), firstPage);
    const differing = new Set(live.map(({ Id }) => String(Id))).symmetricDifference(new Set(members));
    if (differing.size > 0) return `The group ${name} has other members.`;
  }
  return undefined;
}

async function listsDifference(session: Session, { lists }: Inheritance) {
  const { sharepoint, plan } = session;
  if (plan.object.kind !== 'web') return undefined;
  const { web_url } = plan.object;
  const all = await sharepoint.withLaterPages(web_url, reads.lists(), await sharepoint.read(web_url, reads.lists()));
  const newcomer = all.find(
    (list) =>
      list.HasUniqueRoleAssignments && holdsUserContent(list) && !lists.some(({ id }) => id === list.Id.toLowerCase()),
  );
  if (newcomer) return `Its list ${newcomer.Title} now has permissions of its own.`;
  for (const list of lists) {
    const difference = objectDifference(session, list, await readLive(sharepoint, list, { withLinks: false }));
    if (difference) return `Its list ${list.url} has changed. ${difference}`;
  }
  return undefined;
}
