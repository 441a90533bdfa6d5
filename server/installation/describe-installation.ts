import type { Database } from '@/db/connect';
import { hasUsers } from '../users/setup-link';

/** What every page needs, including those shown before sign-in. */
export async function describeInstallation(db: Database) {
  const { kind, ...settings } = await db
    .selectFrom('installation')
    .select(['kind', 'provider_name', 'time_zone'])
    .executeTakeFirstOrThrow();
  return { ...settings, demo: kind === 'demo', needs_setup: !(await hasUsers(db)) };
}
