import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, paginate } from '@/server/paging';
import { byId } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { matchesWords, searchText } from '@/server/text-search';
import { findUserDirectory } from '../directory/users';
import { currentSites, selectRows } from './current-sites';
import { describeParty, type PartyRow, withAccounts } from './parties';
import { partyFields } from './schemas';

/** Whom there is to ask about: the directory's accounts, and the people whom only the sites know. */
export const searchPeople = defineUseCase({
  access: 'viewer',
  input: byId.extend({ q: searchText, ...pageFields }),
  output: pageOf(z.object({ id: z.string(), ...partyFields }).meta({ id: 'KnownPerson' })),
  async run(context, { id, q, ...request }) {
    const { db } = context;
    await findTenant(context, id);
    const directory = await findUserDirectory(db, id);
    const accounts = sql`directory_users where fact_set_id = ${directory?.setId ?? null} and until_version is null`;
    const strangers = sql`
      select lower(login) as identity, lower(login) as login, min(kind) as kind, min(name) as name, min(email) as email
      from sharepoint_principals as principal
      where fact_set_id in (select id from ${currentSites({ tenantId: id })} as site) and until_version is null
        and kind in ('user', 'guest') and not exists (select from ${accounts} and login = lower(principal.login))
        and ${matchesWords(q, ['name', 'email', 'login'])}
      group by lower(login)`;
    const people = sql<PartyRow>`
      select login as party, (case when is_guest then 'guest' else 'user' end)::principal_kind as kind, login, name,
        email, null as group_state, upn, enabled, true as directory_read
      from ${accounts} and ${matchesWords(q, ['name', 'email', 'upn'])}
      union all
      select party, kind, login, name, email, null, upn, enabled, directory_read
      from (${withAccounts(strangers, directory)}) as stranger where upn is null`;
    const page = await paginate(selectRows(db, people), [sql`lower(name)`, sql`party`], { ...request, order: 'asc' });
    return { ...page, items: page.items.map((row) => ({ ...describeParty(row), id: row.party })) };
  },
});
