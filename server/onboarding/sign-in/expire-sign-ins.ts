import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { now } from '@/server/clock';

/** Sign-ins that never came back, and tokens whose run no worker took in time. */
export async function expireSignIns(db: Database) {
  await db.deleteFrom('onboarding_sign_ins').where('expires_at', '<=', now()).execute();
  await db.deleteFrom('admin_tokens').where('expires_at', '<=', sql<Date>`now()`).execute();
}
