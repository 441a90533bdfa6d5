import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { AppError } from '@/server/errors';
import { ancestorsOf } from '../deviations/finder';
import { selectSites } from './current-sites';
import type { ObjectAddress } from './object-address';

const selfAndAncestors = (url: string) => [url, ...ancestorsOf(url)];
const depthOf = (url: string) => url.split('/').length;
const isAmong = (column: string, urls: string[]) =>
  sql<boolean>`lower(${sql.ref(column)}) = any(array(select lower(url) from unnest(${urls}::text[]) as url))`;

export type FoundObject = Awaited<ReturnType<typeof findObject>>;

/** What is stored at an address, if anything, and the `source` of its permissions: itself or the nearest ancestor. */
export async function findObject(db: Database, tenantId: string, address: ObjectAddress) {
  const site = await findSite(db, tenantId, address);
  const lineages = await Promise.all(
    address.readings.map(async (url) => ({ url, lineage: await lineageOf(db, site.id, url) })),
  );
  const reach = ({ lineage }: (typeof lineages)[number]) => lineage[0]?.url.length ?? 0;
  const { url, lineage } = lineages.reduce((best, other) => (reach(other) > reach(best) ? other : best));
  const [nearest] = lineage;
  const source = lineage.find(({ has_grants }) => has_grants);
  if (!nearest || !source) throw new AppError('not_found', `The permissions of ${site.url} have not been read.`);

  const stored = depthOf(nearest.url) === depthOf(url) ? nearest : undefined;
  return {
    site,
    url: stored?.url ?? url,
    stored,
    nearest,
    source,
    stale: site.outdated || nearest.stale || source.stale,
  };
}

/** The stored objects at and above an address, the nearest first. */
const lineageOf = (db: Database, siteId: string, url: string) =>
  db
    .selectFrom('sharepoint_objects')
    .select(['id', 'url', 'type', 'stale', sql<boolean>`grants is not null`.as('has_grants')])
    .where('fact_set_id', '=', siteId)
    .where('until_version', 'is', null)
    .where(isAmong('sharepoint_objects.url', selfAndAncestors(url)))
    .orderBy(sql`length(url) desc, stale`)
    .execute();

async function findSite(db: Database, tenantId: string, { readings, siteUrl }: ObjectAddress) {
  // No shorter ones: a site that was never scanned is not a folder of the tenant's root site.
  const candidates = readings.flatMap(selfAndAncestors).filter((url) => url.length >= siteUrl.length);
  const site = await selectSites(db, { tenantId })
    .where(isAmong('site.url', candidates))
    .orderBy(sql`length(site.url) desc, site.read_at desc`)
    .executeTakeFirst();
  if (site) return site;

  const tried = await db
    .selectFrom('coverage')
    .select(['address', 'message'])
    .where('tenant_profile_id', '=', tenantId)
    .where('source', '=', 'sharepoint')
    .where(isAmong('address', candidates))
    .executeTakeFirst();
  throw new AppError(
    'not_found',
    tried
      ? `${tried.address} has not been read, so nothing is known of who can open this. ${tried.message ?? ''}`.trim()
      : `${siteUrl} is not one of this customer's scanned sites. Check the address, or scan the site first.`,
  );
}
