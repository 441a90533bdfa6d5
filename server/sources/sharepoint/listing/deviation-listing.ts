import type { Database } from '@/db/connect';
import { sum } from '@/server/collections';
import { worstFirst } from '@/server/reports/content/load-figures';
import { selectPlaces } from '@/server/reports/content/places';
import { totalOf } from '@/server/reports/content/severity-counts';
import { type Block, type Listing, MAX_LISTED_ROWS } from '@/server/reports/html/listing/listing';
import { shareRows } from '@/server/reports/html/listing/share-rows';
import type { ReportSpec } from '@/server/reports/report-spec';
import { type Words, wordsIn } from '@/server/reports/words';
import { countDeviations, namesOfUnreadGroups } from './deviation-queries';
import { type ListedSite, loadSiteRows } from './deviation-rows';
import { viewpointOf } from './load-principals';
import { someNames, staleMarks, warning } from './wording';

const MOST_GROUPS_NAMED = 100;

/** Each site's deviations as they stood just before `spec.asOf`: by customer, and the worst site first. */
export async function listDeviationsAt(
  db: Database,
  spec: ReportSpec,
  { merge }: { merge: boolean },
): Promise<Listing> {
  const words = wordsIn(spec.language, spec.period.timeZone);
  const { t } = words;
  const sites = await planSites(db, spec, merge);

  async function* blocks(): AsyncGenerator<Block> {
    const shown = sites.filter(({ room }) => room > 0);
    for (const [customer, own] of Map.groupBy(shown, (site) => site.customer)) {
      const viewpoint = await viewpointOf(db, customer.id, spec.asOf);
      const states = await statesOfSites(db, { ...spec, customers: [customer] });
      for (const site of own) {
        const state = states.get(site.url.toLowerCase());
        const severities = merge ? site.merged : site.single;
        yield {
          title: [spec.scope !== 'one' && customer.name, site.title || site.url].filter(Boolean).join(' · '),
          address: site.url,
          marks: state === 'partial' ? [warning(t('html.coverage.partial'))] : staleMarks(state !== 'whole', words),
          severities,
          total: totalOf(severities),
          rows: await loadSiteRows(site, merge, { ...viewpoint, moment: spec.asOf }, words),
        };
      }
    }
  }

  return {
    title: t('html.sharepoint.title'),
    introduction: t('html.sharepoint.introduction'),
    caveat: await unreadGroupsCaveat(db, spec, words),
    whenEmpty: t('html.sharepoint.none'),
    headers: {
      place: t('html.columns.object'),
      party: t('html.columns.who'),
      role: t(merge ? 'html.columns.highestRole' : 'html.columns.role'),
      severity: t('html.columns.risk'),
    },
    total: sum(sites.map(({ single }) => totalOf(single))),
    mergedTotal: merge ? sum(sites.map(({ merged }) => totalOf(merged))) : null,
    shown: sum(sites.map(({ room }) => room)),
    blocks: blocks(),
  };
}

/** A site's coverage names only its first gap, and a group that has rights on a whole site has no row. */
async function unreadGroupsCaveat(db: Database, { customers, scope, asOf }: ReportSpec, words: Words) {
  const names: string[] = [];
  for (const customer of customers) {
    for (const name of await namesOfUnreadGroups(db, customer.id, asOf))
      names.push(scope === 'one' ? name : `${name} (${customer.name})`);
  }
  if (names.length === 0) return undefined;
  const groups = someNames(names, MOST_GROUPS_NAMED, words);
  return words.t('html.sharepoint.unreadGroups', { count: names.length, groups });
}

async function planSites(db: Database, spec: ReportSpec, merge: boolean) {
  const perCustomer = [];
  for (const customer of spec.customers) {
    const counted = await countDeviations(db, customer.id, spec.asOf);
    perCustomer.push(counted.sort((a, b) => worstFirst(a.single, b.single)).map((site) => ({ ...site, customer })));
  }
  const sites = perCustomer.flat();
  const share = (form: 'single' | 'merged') =>
    shareRows(
      sites.map((site) => site[form]),
      MAX_LISTED_ROWS,
    );
  const singles = share('single');
  const rows = merge ? share('merged') : singles;
  return sites.map((site, index): ListedSite & typeof site => ({
    ...site,
    room: rows[index] ?? 0,
    roomForSingles: singles[index] ?? 0,
  }));
}

/** How the latest try to read each site had gone, by address in lower case. */
async function statesOfSites(db: Database, spec: ReportSpec) {
  const places = await selectPlaces(db, spec).select(['address', 'state']).where('source', '=', 'sharepoint').execute();
  return new Map(places.map(({ address, state }) => [address.toLowerCase(), state]));
}
