import type { Database } from '@/db/connect';
import { now } from '../clock';
import { hashSecret } from '../secrets/random-secret';

export async function hasUsers(db: Database) {
  return (await db.selectFrom('users').select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** Looking does not spend the link. */
export async function isSetupLinkValid(db: Database, secret: string) {
  const link = await db
    .selectFrom('setup_links')
    .select('secret_hash')
    .where('secret_hash', '=', hashSecret(secret))
    .where('expires_at', '>', now())
    .executeTakeFirst();
  return link !== undefined && !(await hasUsers(db));
}
