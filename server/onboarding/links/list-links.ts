import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { guid, someOf } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { linkSchema } from '../schemas';
import { LINK_STATES } from '../vocabulary';
import { describeLink, linkState, selectLinks } from './link-queries';

const SORT_KEYS = {
  created_at: sql`link.created_at`,
  name: sql`lower(profile.name)`,
  expires_at: sql`link.expires_at`,
};

export const listLinks = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    tenant_profile_id: guid.optional(),
    state: someOf(LINK_STATES).optional(),
    q: searchText,
    ...sortedPageFields(['created_at', 'name', 'expires_at'], 'desc'),
  }),
  output: pageOf(linkSchema),
  async run({ db }, { tenant_profile_id, state, q, sort, ...request }) {
    let links = selectLinks(db).where(matchesWords(q, ['profile.name', 'connections.tenant_id']));
    if (tenant_profile_id) links = links.where('link.tenant_profile_id', '=', tenant_profile_id);
    if (state) links = links.where(linkState(), 'in', state);
    const page = await paginate(links, [SORT_KEYS[sort], sql`link.id`], request);
    return { ...page, items: page.items.map(describeLink) };
  },
});
