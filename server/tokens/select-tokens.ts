import { sql } from 'kysely';
import type { Database } from '@/db/connect';

export const selectTokens = (db: Database) =>
  db
    .selectFrom('api_tokens')
    .select(['id', 'name', 'role', 'expires_at', 'last_used_at', 'revoked_at', 'created_at'])
    .select(
      sql<string[] | null>`case when limited then
        array(select tenant_profile_id::text from api_token_tenants where api_token_id = api_tokens.id order by 1)
      end`.as('tenant_profile_ids'),
    );
