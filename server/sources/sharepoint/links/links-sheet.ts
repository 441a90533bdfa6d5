import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { everyRow } from '@/server/paging';
import { type Cell, columnsOf, type Sheet } from '@/server/spreadsheets/sheet';
import type { SiteScope } from '../access/current-sites';
import { inPieces, staleCell } from '../access/export-parts';
import { LINK_NAMES } from '../results/export-wording';
import { describeLink, LINK_ORDER, type LinkFilters, selectCurrentLinks, withObjects } from './current-links';

const COLUMNS = columnsOf({
  'Site URL': 50,
  'Object URL': 70,
  'Object Type': 14,
  Audience: 28,
  Rights: 10,
  Expiry: 10,
  Expires: 20,
  Password: 10,
  'Blocks Download': 16,
  Recipients: 60,
  People: 9,
  Guests: 9,
  Problem: 40,
  Note: 16,
});

/** As the link names them. A group stays a name, since thousands of links can have the same large one. */
const recipients = sql<string | null>`(
  select string_agg(member.name || coalesce(' <' || nullif(member.email, member.name) || '>', ''), '; ' order by member.name)
  from sharepoint_principals as holder
  cross join unnest(holder.member_keys) as member_key
  join sharepoint_principals as member
    on member.fact_set_id = holder.fact_set_id and member.key = member_key and member.until_version is null
  where holder.id = row.id and member.kind <> 'anonymous'
)`.as('recipients');

const MEMBERS_UNREAD = 'Not all of its members could be read, so it may reach more people.';

const yesOrNo = (value: boolean | null) => (value === null ? 'not read' : value ? 'yes' : 'no');

export function linksSheet(db: Database, scope: SiteScope, filters: LinkFilters): Sheet {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const piece of inPieces(db, scope)) {
      const links = withObjects(selectCurrentLinks(db, piece, filters)).select(recipients);
      for await (const row of everyRow(links, LINK_ORDER.site_url)) {
        const { object_url, object_type, link } = describeLink(row);
        yield [
          row.site_url,
          object_url,
          object_type,
          LINK_NAMES[link.audience],
          row.rights,
          row.expiry,
          link.expires_at ? new Date(link.expires_at) : null,
          yesOrNo(link.requires_password),
          yesOrNo(link.blocks_download),
          row.recipients,
          row.people_count,
          row.guest_count,
          link.problem ?? (row.members_complete ? null : MEMBERS_UNREAD),
          staleCell(row.stale),
        ];
      }
    }
  }
  return { name: 'Sharing links', columns: COLUMNS, rows: rows() };
}
