import { sql } from 'kysely';
import { type Block, type Listing, MAX_LISTED_ROWS, type Party, type Row } from '@/server/reports/html/listing/listing';
import type { Words } from '@/server/reports/words';
import type { SiteScope } from '../access/current-sites';
import type { Person } from '../access/find-person';
import { PERSON_ROW_ORDER, type PersonFilters, selectPersonRows } from '../access/person-rows';
import { withMergedStale } from '../access/rights-sql';
import type { Step } from '../access/schemas';
import { describeLink, LINK_ORDER, selectCurrentLinks, withObjects } from '../links/current-links';
import { loadPrincipals, type Viewpoint } from './load-principals';
import { SiteParties } from './site-parties';
import { otherRoles, pathWithin, placeLabel, roleName, staleMarks } from './wording';

export interface Inquiry {
  viewpoint: Viewpoint;
  scope: SiteScope;
  person: Person;
  filters: PersonFilters;
  words: Words;
}

type Rows = Omit<Listing, 'title' | 'introduction' | 'whenEmpty'>;

interface Granted {
  site_id: string;
  site_url: string;
  site_title: string | null;
  principal_id: string;
  /** Of its site's rows, shown or not. */
  site_total: number;
}

const SITE_TOTAL = sql<number>`(count(*) over (partition by site_id))::integer`.as('site_total');
const TOTAL = sql<number>`(count(*) over ())::integer`.as('total');

/** A block for each site, in the order of their addresses. `rowOf` gets what is granted, ready to open. */
async function* blocksOf<Found extends Granted>(
  found: Found[],
  { viewpoint, words }: Inquiry,
  rowOf: (row: Found, granted: Party) => Row,
): AsyncGenerator<Block> {
  const ordered = found.toSorted((a, b) => a.site_url.localeCompare(b.site_url));
  for (const [siteId, rows] of Map.groupBy(ordered, (row) => row.site_id)) {
    const [{ site_url, site_title, site_total }] = rows as [Found];
    const ids = rows.map((row) => row.principal_id);
    const principals = await loadPrincipals(viewpoint, siteId, 'id', ids);
    const parties = new SiteParties(principals, viewpoint, words);
    const granted = new Map(principals.values().map((principal) => [principal.id, parties.describe(principal)]));
    const describe = (row: Found) => {
      const party = granted.get(row.principal_id);
      if (!party) throw new Error('The customer’s facts were replaced or deleted during the export.');
      return rowOf(row, party);
    };
    yield { title: site_title || site_url, address: site_url, marks: [], total: site_total, rows: rows.map(describe) };
  }
}

function pathText(path: Step[], { t }: Words) {
  const steps = path.map(({ name, audience, through, maybe_nested }) => {
    if (audience) return t(`html.sharepoint.links.${audience}`);
    if (through) return `${name} › ${through}`;
    return maybe_nested ? t('html.person.maybeNested', { group: name }) : name;
  });
  // A team site's own groups are named like the directory groups in them.
  return steps.filter((step, index) => step !== steps[index - 1]).join(' › ') || t('html.person.routes.direct');
}

/** What a person can open. If the file has no room for all of it, the highest rights stay. */
export async function accessRows(inquiry: Inquiry): Promise<Rows> {
  const { viewpoint, scope, person, filters, words } = inquiry;
  const { t } = words;
  const load = (merge: boolean) =>
    selectPersonRows(viewpoint.db, scope, person, { ...filters, merge })
      .select([SITE_TOTAL, TOTAL])
      .orderBy(sql.join([sql`-rank`, ...PERSON_ROW_ORDER]))
      .limit(MAX_LISTED_ROWS)
      .execute();
  const singles = await load(false);
  const rows = filters.merge ? await load(true) : singles;
  const singlesOf = Map.groupBy(singles, (single) => single.site_id);
  const total = singles[0]?.total ?? 0;
  const sizes = filters.merge && total > singles.length ? await countBySite(inquiry) : undefined;

  function mergedOf({ merged, site_id, site_url, role_name }: (typeof rows)[number]): Row['merged'] {
    const inside = singlesOf.get(site_id) ?? [];
    const size = sizes?.get(site_id) ?? inside.length;
    if (!merged || size === 1) return undefined;
    return {
      summary: `${t('html.listing.places', { count: merged.places })}, ${t('html.listing.routes', { count: merged.routes })}`,
      otherRoles: otherRoles(merged.role_names, role_name, words),
      total: size,
      rows: inside.map(({ object_url, object_type, role_name, path, stale }) => ({
        name: object_type === 'site' ? t('html.sharepoint.objects.site') : pathWithin(site_url, object_url),
        detail: `${roleName(role_name, words)} · ${pathText(path, words)}`,
        marks: staleMarks(stale, words),
      })),
    };
  }

  function routeOf(path: Step[], granted: Party): Party {
    const route = pathText(path, words);
    if (path.length === 0) return { name: route, detail: null, marks: [] };
    return route === granted.name ? granted : { ...granted, detail: route };
  }

  return {
    headers: {
      place: t('html.columns.object'),
      party: t('html.columns.route'),
      role: t(filters.merge ? 'html.columns.highestRole' : 'html.columns.role'),
    },
    total,
    mergedTotal: filters.merge ? (rows[0]?.total ?? 0) : null,
    shown: rows.length,
    blocks: blocksOf(rows.map(withMergedStale), inquiry, (row, granted) => ({
      place: placeLabel(row.site_url, row, staleMarks(row.stale, words), words),
      party: routeOf(row.path, granted),
      role: roleName(row.role_name, words),
      merged: mergedOf(row),
    })),
  };
}

async function countBySite({ viewpoint, scope, person, filters }: Inquiry) {
  const counts = await selectPersonRows(viewpoint.db, scope, person, { ...filters, merge: false })
    .clearSelect()
    .select(['site_id', sql<number>`count(*)::integer`.as('count')])
    .groupBy('site_id')
    .execute();
  return new Map(counts.map(({ site_id, count }) => [site_id, count]));
}

/** Links that do not name the person, and would work for them. The widest stay. */
export async function usableLinkRows(inquiry: Inquiry): Promise<Rows> {
  const { viewpoint, scope, person, filters, words } = inquiry;
  const { t } = words;
  const links = await withObjects(selectCurrentLinks(viewpoint.db, scope, { usableBy: person, q: filters.q }))
    .select([SITE_TOTAL, TOTAL, 'id as principal_id'])
    .orderBy(sql.join(LINK_ORDER.audience))
    .limit(MAX_LISTED_ROWS)
    .execute();
  return {
    headers: { place: t('html.columns.object'), party: t('html.person.routes.link'), role: t('html.columns.role') },
    total: links[0]?.total ?? 0,
    mergedTotal: null,
    shown: links.length,
    blocks: blocksOf(links, inquiry, (link, party) => ({
      place: placeLabel(link.site_url, describeLink(link), staleMarks(link.stale, words), words),
      party,
      role: t(`html.sharepoint.rights.${link.rights}`),
    })),
  };
}
