import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';

/** Read on every request, so that a changed role or a disabled account counts at once. */
export async function findUserActor(db: Database, userId: string): Promise<(Actor & { email: string }) | undefined> {
  const user = await db
    .selectFrom('users')
    .select(['id', 'name', 'email', 'role', 'limited'])
    .where('id', '=', userId)
    .where('disabled_at', 'is', null)
    .executeTakeFirst();
  if (!user) return undefined;
  const { limited, ...person } = user;
  if (!limited) return { kind: 'user', ...person, tenantProfileIds: 'all' };
  const tenants = await db
    .selectFrom('user_tenants')
    .select('tenant_profile_id')
    .where('user_id', '=', userId)
    .execute();
  return { kind: 'user', ...person, tenantProfileIds: tenants.map((row) => row.tenant_profile_id) };
}
