import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { chunks } from '@/server/collections';
import { everyRow } from '@/server/paging';
import type { Cell, Sheet } from '@/server/spreadsheets/sheet';
import { columnsOf } from '@/server/spreadsheets/sheet';
import type { TenantRow } from '@/server/tenants/tenant-queries';
import { LINK_NAMES } from '../results/export-wording';
import { type SiteScope, selectSites } from './current-sites';
import { GAP_ORDER, type GapScope, selectGaps } from './gaps';
import type { Step } from './schemas';
import type { GapKind, RouteKind } from './vocabulary';

const SITES_PER_QUERY = 50;

/** A scope in pieces, in the order of the sites' addresses, so that no query of an export works out the whole answer. */
export async function* inPieces(db: Database, scope: SiteScope): AsyncGenerator<SiteScope> {
  const sites = await selectSites(db, scope).orderBy(sql`lower(site.url) collate "C"`).execute();
  for (const some of chunks(sites, SITES_PER_QUERY)) yield { ...scope, siteIds: some.map(({ id }) => id) };
}

export const ROUTE_NAMES: Record<RouteKind, string> = {
  direct: 'Direct',
  site_group: 'SharePoint group',
  directory_group: 'Directory group',
  nested_group: 'Nested directory group',
  group_owners: 'Group owners',
  tenant_claim: 'Tenant-wide claim',
  link: 'Sharing link',
  site_admin: 'Site admin',
};

function stepText({ name, audience, through, maybe_nested }: Step) {
  if (audience) return LINK_NAMES[audience];
  if (through) return `${name} > ${through}`;
  return maybe_nested ? `${name} (directly or through a nested group)` : name;
}

export const pathText = (path: Step[]) => path.map(stepText).join(' > ');

export const staleCell = (stale: boolean): Cell => (stale ? { text: 'Not rechecked', tone: 'amber' } : null);

const GAP_NAMES: Record<GapKind, string> = {
  tenant: 'Other sites',
  directory: 'Directory',
  site: 'Site',
  part: 'Part of a site',
  group: 'Group',
  skipped: 'Skipped site',
};

export function gapsSheet(db: Database, tenant: TenantRow, scope: GapScope): Sheet {
  async function* rows() {
    for await (const { kind, subject, reason, read_at } of everyRow(selectGaps(db, tenant, scope), GAP_ORDER)) {
      yield [GAP_NAMES[kind], subject, reason, read_at];
    }
  }
  return { name: 'Not read', columns: columnsOf({ What: 16, Where: 60, Why: 90, 'Last read': 20 }), rows: rows() };
}
