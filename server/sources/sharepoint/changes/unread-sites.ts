import { type SqlBool, sql } from 'kysely';
import type { Database } from '@/db/connect';
import { type Comparison, type Side, selectScans } from './comparison';
import type { UnreadSite } from './schemas';
import { selectSiteSets } from './site-spans';

/** The sites that one side or both did not read whole, so that their changes may be missing or older than they look. */
export async function findUnreadSites(db: Database, comparison: Comparison): Promise<UnreadSite[]> {
  const sites = new Map<string, UnreadSite>();
  for (const end of ['to', 'from'] as const) {
    for (const { site_url, site_title, ...shortfall } of await shortfallsAt(db, comparison, comparison[end])) {
      const key = site_url.toLowerCase();
      if (comparison.siteKey && key !== comparison.siteKey.toLowerCase()) continue;
      sites.set(key, { site_url, site_title, from: null, to: null, ...sites.get(key), [end]: shortfall });
    }
  }
  const isLeftOut = ({ from, to }: UnreadSite) =>
    Number([from, to].every((side) => !side || side.state === 'left_out'));
  return [...sites.values()].sort((a, b) => isLeftOut(a) - isLeftOut(b) || a.site_url.localeCompare(b.site_url));
}

/** A day is as good as the last scan of the whole tenant before it, and whatever was read after that. */
async function shortfallsAt(db: Database, comparison: Comparison, side: Side) {
  const scans = selectScans(db, comparison.customer.id).select('message');
  const scan = await (side.scan_id
    ? scans.where('id', '=', side.scan_id)
    : scans.where('scope', '=', 'tenant').where('finished_at', '<=', side.at).orderBy('created_at', 'desc').limit(1)
  ).executeTakeFirst();
  if (!scan) return latestFailures(db, comparison, side);

  const readWhole = side.scan_id
    ? db.selectFrom('scan_targets').where('job_id', '=', scan.id)
    : db
        .selectFrom('scan_targets')
        .where('job_id', 'in', (eb) =>
          eb
            .selectFrom('scan_jobs')
            .select('id')
            .where('tenant_profile_id', '=', comparison.customer.id)
            .where('created_at', '>=', scan.created_at)
            .where('finished_at', '<=', side.at),
        );
  const completed = readWhole.where('status', '=', 'completed');
  const tried = db.selectFrom('scan_targets').where('job_id', '=', scan.id);
  const knownAt = scan.planned_at ?? scan.created_at;

  const [failures, absent] = await Promise.all([
    tried
      .select(['address as site_url', 'title as site_title', 'status', 'message'])
      .where('status', 'not in', ['completed', 'skipped'])
      .where('key', 'not in', completed.select('key'))
      .execute(),
    selectSiteSets(db, comparison)
      .select('label as site_url')
      .select(sql<string | null>`(select max(title) from coverage where fact_set_id = fact_sets.id)`.as('site_title'))
      .where((eb) => eb('gone_at', 'is', null).or('gone_at', '>', knownAt))
      .where('id', 'not in', completed.select('fact_set_id').where('fact_set_id', 'is not', null))
      .where(sql`lower(label)`, 'not in', tried.select(sql`lower(address)`.as('key')).where('status', '<>', 'skipped'))
      .where(
        sql<SqlBool>`exists (select from sharepoint_roles where fact_set_id = fact_sets.id and valid_from <= ${knownAt})`,
      )
      .execute(),
  ]);
  // A scan that failed before it had any targets left out nothing on purpose.
  const whyAbsent = scan.planned_at ? { state: 'left_out', message: null } : { state: 'unread', message: scan.message };
  return [...failures.map(toShortfall), ...absent.map((site) => ({ ...site, ...whyAbsent }))];
}

/** While only some sites have been scanned, each is as good as its own latest try. */
async function latestFailures(db: Database, { customer }: Comparison, side: Side) {
  const tries = await db
    .selectFrom('scan_targets as target')
    .innerJoin('scan_jobs as job', 'job.id', 'target.job_id')
    .distinctOn('target.key')
    .select(['target.address as site_url', 'target.title as site_title', 'target.status', 'target.message'])
    .where('job.tenant_profile_id', '=', customer.id)
    .where('job.finished_at', '<=', side.at)
    .where('target.status', '<>', 'skipped')
    .orderBy('target.key')
    .orderBy('job.finished_at', 'desc')
    .execute();
  return tries.filter(({ status }) => status !== 'completed').map(toShortfall);
}

const toShortfall = <Try extends { status: string }>({ status, ...site }: Try) => ({
  ...site,
  state: status === 'partial' ? 'partial' : 'unread',
});
