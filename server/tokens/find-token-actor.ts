import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';
import { fromNow, now } from '../clock';
import { hashSecret } from '../secrets/random-secret';
import { selectTokens } from './select-tokens';

// Noting every use would turn each read into a write.
const LAST_USE_PRECISION_MS = 60_000;

export async function findTokenActor(db: Database, secret: string): Promise<Actor | undefined> {
  const token = await selectTokens(db).where('token_hash', '=', hashSecret(secret)).executeTakeFirst();
  if (!token || token.revoked_at || (token.expires_at && token.expires_at <= now())) return undefined;
  if (!token.last_used_at || token.last_used_at < fromNow(-LAST_USE_PRECISION_MS)) {
    await db.updateTable('api_tokens').set({ last_used_at: now() }).where('id', '=', token.id).execute();
  }
  const { id, name, role } = token;
  return { kind: 'token', id, name, role, tenantProfileIds: token.tenant_profile_ids ?? 'all' };
}
