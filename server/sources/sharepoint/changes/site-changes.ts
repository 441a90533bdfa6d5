import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { heldAt } from '@/server/facts/versions';
import { RISKS, type Risk } from '@/server/scans/vocabulary';
import { completeChange, type Draft, differing, type Site } from './change';
import { type Comparison, selectScans } from './comparison';
import { type End, History, loadRows, type Span, spansTable } from './history';
import type { Change } from './schemas';

const FIRST_VERSION = 1;

export interface SiteToCompare {
  span: Span;
  site: Site;
  urls: Record<End, string>;
}

/**
 * What became of the sites themselves, and which of them have contents to compare. A site's first read is one change,
 * and the start for all later ones. A site that is known to be new is compared with nothing, so all in it is added.
 */
export async function siteChanges(db: Database, comparison: Comparison, spans: Span[]) {
  const [rootsOf, listed] = await Promise.all([
    loadRows(db, 'sharepoint_objects', spans, sql`fact.type = 'site'`),
    sitesListedAtStart(db, comparison),
  ]);
  const drafts: { span: Span; site: Site; draft: Draft; counted?: boolean }[] = [];
  const toCompare: SiteToCompare[] = [];

  for (const whole of spans) {
    const rows = rootsOf(whole.setId);
    const first = whole.from === 0 ? rows.find(({ from_version }) => from_version === FIRST_VERSION) : undefined;
    const isFirstRead = first && (!listed || listed.has(first.url.toLowerCase()));
    const span = isFirstRead ? { ...whole, from: FIRST_VERSION } : whole;
    const roots = new History(span, rows);
    const [[before], [after]] = [roots.all('from'), roots.all('to')];
    const latest = after ?? before;
    if (!latest) continue;

    const site = { site_url: latest.url, site_title: latest.title };
    const add = (key: string, draft: Omit<Draft, 'key' | 'subject'>, counted?: boolean) =>
      drafts.push({ span, site, counted, draft: { key, subject: 'site', ...draft } });
    const naming = (root?: typeof latest) => ({ url: root?.url, title: root?.title });
    const seen_at = roots.seenAt(latest.key, before && after ? naming : Boolean);
    const renamed = before && after && differing(naming(before), naming(after));

    if (isFirstRead) add('read', { kind: 'first_read', seen_at: first.valid_from, before: null, after: {} }, true);
    if (!before) add('new', { seen_at, before: null, after: {} });
    if (!after) add('gone', { seen_at, before: {}, after: null }, true);
    if (renamed) add('renamed', { seen_at, ...renamed });
    if (after && span.from < span.to)
      toCompare.push({ span, site, urls: { from: (before ?? after).url, to: after.url } });
  }

  const counts = await countDeviationsAtStart(db, [
    ...new Set(drafts.flatMap(({ span, counted }) => (counted ? span : []))),
  ]);
  const changes = drafts.map(({ span, site, draft, counted }): Change => {
    const change = completeChange(span.setId, site, draft);
    if (!counted) return change;
    const deviations = counts(span.setId);
    const risk = RISKS.find((each) => deviations[each] > 0) ?? null;
    return { ...change, risk, [change.after ? 'after' : 'before']: { deviations } };
  });
  return { changes, toCompare };
}

/**
 * The addresses that the tenant had at the start or, failing that, when it was first listed. Undefined if no scan has
 * listed all its sites, so that none can be called new.
 */
async function sitesListedAtStart(db: Database, { customer, from }: Comparison) {
  const listings = selectScans(db, customer.id)
    .where((eb) => eb.and({ scope: 'tenant', selected_sites_only: false }))
    .where('planned_at', 'is not', null)
    .limit(1);
  const listing =
    (await listings.where('planned_at', '<=', from.knownAt).orderBy('created_at', 'desc').executeTakeFirst()) ??
    (await listings.orderBy('created_at').executeTakeFirst());
  if (!listing) return undefined;
  const targets = await db.selectFrom('scan_targets').select('address').where('job_id', '=', listing.id).execute();
  return new Set(targets.map(({ address }) => address.toLowerCase()));
}

async function countDeviationsAtStart(db: Database, spans: Span[]) {
  const { rows } = await sql<{ set_id: string; risk: Risk; count: number }>`
    select set_id, risk, count(*)::integer from ${spansTable(spans)}
    join sharepoint_deviations as fact on fact.fact_set_id = span.set_id
    where ${heldAt('fact', sql`span.first`)}
    group by set_id, risk`.execute(db);
  const bySet = Map.groupBy(rows, ({ set_id }) => set_id);
  return (setId: string) => {
    const counts = { critical: 0, high: 0, medium: 0, low: 0 };
    for (const { risk, count } of bySet.get(setId) ?? []) counts[risk] = count;
    return counts;
  };
}
