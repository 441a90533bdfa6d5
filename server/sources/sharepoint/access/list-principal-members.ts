import { sql } from 'kysely';
import { defineUseCase } from '@/server/access/use-case';
import { notFound } from '@/server/errors';
import { pageFields, pageOf, paginate } from '@/server/paging';
import { byId, guid } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { matchesWords, searchText } from '@/server/text-search';
import { findUserDirectory } from '../directory/users';
import { selectRows } from './current-sites';
import { findCurrentPrincipal } from './find-principal';
import { type MemberRow, membersWithin } from './members-sql';
import { describeParty, type PartyRow, withAccounts } from './parties';
import { groupMemberSchema } from './schemas';

// What a reader must not miss comes first: doubts, then whoever is not one of the staff.
const ORDER = [
  sql`case when group_state is not null then 0 when kind <> 'user' then 1 else 2 end`,
  sql`lower(name)`,
  sql`party`,
];

/** Everyone in a group or on a link, each once, by their shortest way in. */
export const listPrincipalMembers = defineUseCase({
  access: 'viewer',
  input: byId.extend({ principal_id: guid, q: searchText, ...pageFields }),
  output: pageOf(groupMemberSchema),
  async run(context, { id, principal_id, q, ...request }) {
    const { db } = context;
    await findTenant(context, id);
    const principal = await findCurrentPrincipal(db, id, principal_id);
    if (!principal) throw notFound('group or link');

    const named = withAccounts(membersWithin(id, sql`${principal.id}`), await findUserDirectory(db, id));
    const members = sql<PartyRow & MemberRow>`
      select distinct on (party) * from (${named}) as member
      where kind <> 'link' and ${matchesWords(q, ['name', 'email', 'upn'])}
      order by party, stale, jsonb_array_length(path), chain`;
    const page = await paginate(selectRows(db, members), ORDER, { ...request, order: 'asc' });
    const items = page.items.map((row) => ({
      ...describeParty(row),
      id: row.party,
      stale: row.stale || principal.outdated,
    }));
    return { ...page, items };
  },
});
