import { isRemote, keepRemote, RemoteError } from '@/server/clients/remote-error';
import { mapConcurrently } from '@/server/collections';
import type { Planning } from '@/server/scans/source';
import { siteIdentity } from './collect/stage';
import { reads } from './reads';

const SITES_AT_ONCE = 4;

/**
 * Asks after each known site that a complete discovery no longer lists. It is gone only if its address answers 404, or
 * for another site. Any other stays a target, since discovery can lag.
 */
export async function findVanishedSites({ db, job, microsoft }: Planning, listedSiteIds: ReadonlySet<string>) {
  const known = await db
    .selectFrom('fact_sets')
    .select(['key', 'label'])
    .where((eb) => eb.and({ owner_id: job.fact_owner_id, source: 'sharepoint', kind: 'site' }))
    .where('gone_at', 'is', null)
    .execute();
  const unlisted = await mapConcurrently(
    known.filter(({ key }) => !listedSiteIds.has(key)),
    SITES_AT_ONCE,
    async ({ key, label }) => {
      const answer = await microsoft.sharepoint.read(label, reads.site()).catch(keepRemote);
      const isGone = answer instanceof RemoteError ? isRemote(answer, 'missing') : answer.Id.toLowerCase() !== key;
      return { key, label, isGone };
    },
  );
  return {
    gone: unlisted.filter(({ isGone }) => isGone).map(({ key, label }) => siteIdentity(key, label)),
    stillThere: unlisted.filter(({ isGone }) => !isGone).map(({ label }) => label),
  };
}
