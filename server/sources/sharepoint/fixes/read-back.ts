import { isRemote, RemoteError } from '@/server/clients/remote-error';
import { zip } from '@/server/collections';
import type { ReadBack } from '@/server/fixes/fixer';
import { fixReads } from './calls';
import { loadWebUrls, selectUniqueBelow } from './known-site';
import { liveGrantsOf, permissionDifference } from './live-object';
import { isTarget, pathOf } from './plan';
import { needsWrite, readObject, type Session } from './session';
import { someOf } from './wording';

/** The read after the write: the object, and every object below it that is known to have permissions of its own. */
export async function readBack(session: Session): Promise<ReadBack> {
  const { plan, wording } = session;
  const live = await readObject(session);
  if (!live.isSame) throw new RemoteError('missing', 'Something else is now at its address.');
  if (needsWrite(plan, live)) return { effect: 'none', after: wording.snapshotOf(live) };

  const { total, holding, inheriting, unread } = await readBelow(session);
  const notes = [
    total > 0 && `Objects below with permissions of their own: ${total - unread.length} of ${total} read back.`,
    inheriting.length > 0 && `These now inherit too: ${someOf(inheriting)}.`,
    unread.length > 0 && `These could not be read back: ${someOf(unread)}.`,
  ];
  const after = wording.snapshotOf(
    live,
    notes.filter((note) => note !== false),
  );
  if (holding.length > 0)
    return { effect: 'part', after, shortfall: `The grant remains below, on ${someOf(holding)}.` };

  const surprise =
    plan.inheritance && permissionDifference({ ...live, links: undefined }, plan.inheritance.expected, wording.textOf);
  return surprise
    ? { effect: 'part', after, shortfall: `It inherits again, but not what was previewed. ${surprise}` }
    : { effect: 'whole', after };
}

async function readBelow({ db, sharepoint, site, plan }: Session) {
  const objects = await selectUniqueBelow(db, site, plan.object).execute();
  const webUrls = await loadWebUrls(db, site);
  const restoredLater = new Set(plan.inheritance?.restored_later);
  const [holding, inheriting, unread]: [string[], string[], string[]] = [[], [], []];

  for (const [webId, inWeb] of Map.groupBy(objects, ({ web_id }) => web_id)) {
    const outcomes = await sharepoint.readEach(
      String(webUrls.get(webId)),
      inWeb.map((object) => fixReads.grants(pathOf(object))),
    );
    for (const [{ key, url }, outcome] of zip(inWeb, outcomes)) {
      if (outcome instanceof RemoteError) {
        if (!isRemote(outcome, 'deleted')) unread.push(url);
      } else if (!outcome.HasUniqueRoleAssignments) {
        inheriting.push(url);
      } else if (
        !restoredLater.has(key) &&
        liveGrantsOf(outcome.RoleAssignments).some((grant) => isTarget(plan.target, grant))
      ) {
        holding.push(url);
      }
    }
  }
  return { total: objects.length, holding, inheriting, unread };
}
