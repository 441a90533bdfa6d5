import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { byId, flag } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';

export const userQuestion = byId.extend({
  q: searchText,
  kind: z.enum(['member', 'guest']).optional(),
  enabled: flag.optional(),
});

export function selectDirectoryUsers(db: Database, setId: string | undefined, filters: z.output<typeof userQuestion>) {
  const { q, kind, enabled } = filters;
  let users = db
    .selectFrom('directory_users')
    .select(['key as id', 'upn', 'name', 'email', 'job_title', 'department', 'is_guest', 'enabled', 'stale'])
    .where('fact_set_id', '=', setId ?? null)
    .where('until_version', 'is', null)
    .where(matchesWords(q, ['name', 'upn', 'email', 'job_title', 'department']));
  if (kind) users = users.where('is_guest', '=', kind === 'guest');
  if (enabled !== undefined) users = users.where('enabled', '=', enabled);
  return users;
}

const BY_NAME = [sql`lower(name)`, sql`key`];
const blanksLast = (column: string) => [
  sql`${sql.ref(column)} is null`,
  sql`lower(coalesce(${sql.ref(column)}, ''))`,
  ...BY_NAME,
];

export const USER_ORDER = { name: BY_NAME, job_title: blanksLast('job_title'), department: blanksLast('department') };
