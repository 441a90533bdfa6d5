import { sql } from 'kysely';
import { z } from 'zod';
import { ROLES } from '../access/roles';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { matchesWords, searchText } from '../text-search';
import { userSchema } from './schemas';
import { selectUsers, userState } from './user-queries';
import { USER_STATES } from './vocabulary';

const SORT_KEYS = {
  name: sql`lower(name)`,
  role: sql.ref('role'),
  last_signed_in_at: sql`coalesce(last_signed_in_at, '-infinity')`,
};

export const listUsers = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    q: searchText,
    role: z.enum(ROLES).optional(),
    state: z.enum(USER_STATES).optional(),
    ...sortedPageFields(['name', 'role', 'last_signed_in_at'], 'asc'),
  }),
  output: pageOf(userSchema),
  run({ db }, { q, role, state, sort, ...page }) {
    let users = selectUsers(db).where(matchesWords(q, ['name', 'email']));
    if (role) users = users.where('role', '=', role);
    if (state) users = users.where(userState, '=', state);
    return paginate(users, [SORT_KEYS[sort], sql.ref('email')], page);
  },
});
