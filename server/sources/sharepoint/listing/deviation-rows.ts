import type { Party, Row } from '@/server/reports/html/listing/listing';
import type { Words } from '@/server/reports/words';
import { withMergedStale } from '../access/rights-sql';
import { parseLinkName } from '../principals/claims';
import { type CountedSite, type DeviationRow, loadDeviations } from './deviation-queries';
import { loadPrincipals, type Viewpoint } from './load-principals';
import { SiteParties } from './site-parties';
import { otherRoles, pathWithin, placeLabel, roleName, staleMarks, warning } from './wording';

export interface ListedSite extends CountedSite {
  /** How many rows the file has room for. */
  room: number;
  /** How many of the deviations inside its merged rows. */
  roomForSingles: number;
}

export async function loadSiteRows(
  site: ListedSite,
  merge: boolean,
  viewpoint: Viewpoint & { moment: Date },
  words: Words,
): Promise<Row[]> {
  const { t } = words;
  const { db, moment } = viewpoint;
  const rows = await loadDeviations(db, site.id, moment, merge, site.room);
  const singles = merge ? await loadDeviations(db, site.id, moment, false, site.roomForSingles) : [];
  const singlesOf = Map.groupBy(singles, (single) => single.principal_key);
  const keys = rows.map((row) => row.principal_key);
  const principals = await loadPrincipals(viewpoint, site.id, 'key', keys);
  const parties = new SiteParties(principals, viewpoint, words);

  function partyOf({ principal_key, principal_name, principal_login }: DeviationRow): Party {
    const principal = principals.get(principal_key);
    if (principal) return parties.describe(principal);
    // A deviation in a list that could not be read again can outlast its principal.
    const name = parseLinkName(principal_login) ? t('html.sharepoint.links.unknown') : principal_name;
    return { name, detail: null, marks: [warning(t('html.marks.linkUnread'))] };
  }

  const marksOf = ({ stale, folded_count: count }: DeviationRow) => [
    ...staleMarks(stale, words),
    ...(count > 0 ? [{ text: t('html.marks.folded', { count }) }] : []),
  ];

  function mergedOf({ merged, row_count, role_name, principal_key }: DeviationRow): Row['merged'] {
    if (!merged || row_count === 1) return undefined;
    return {
      summary: t('html.listing.places', { count: merged.places }),
      otherRoles: otherRoles(merged.role_names, role_name, words),
      total: row_count,
      rows: (singlesOf.get(principal_key) ?? []).map((single) => ({
        name: pathWithin(site.url, single.object_url),
        detail: `${roleName(single.role_name, words)} · ${t(`common.severity.${single.risk}`)}`,
        marks: marksOf(single),
      })),
    };
  }

  const described = new Map<string, Party>();
  return rows.map(withMergedStale).map((row) => {
    const party = described.get(row.principal_key) ?? partyOf(row);
    described.set(row.principal_key, party);
    return {
      place: placeLabel(site.url, row, marksOf(row), words),
      party,
      role: roleName(row.role_name, words),
      severity: row.risk,
      merged: mergedOf(row),
    };
  });
}
