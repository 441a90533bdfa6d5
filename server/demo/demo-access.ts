import type { Context } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { randomSecret } from '../secrets/random-secret';
import { createToken } from '../tokens/create-token';
import { revokeToken } from '../tokens/revoke-token';
import { insertUser } from '../users/insert-user';
import { hashPassword } from '../users/passwords';

const EMAIL = 'admin@lighthouse.example';
const TOKEN_NAME = 'Demo';

/** A new password and API token at every start: only their hashes are kept, and even a demo has no fixed password. */
export async function renewDemoAccess(context: Context) {
  const { db, actor } = context;
  const password = `demo-${randomSecret().replace(/[-_]/g, '').slice(0, 12)}`;
  const password_hash = await hashPassword(password);
  await db.transaction().execute(async (trx) => {
    const user = await trx
      .updateTable('users')
      .set({ password_hash })
      .where('email', '=', EMAIL)
      .returning('id')
      .executeTakeFirst();
    if (user) await recordAudit(trx, actor, { action: 'user.password_changed', subjectId: user.id });
    else await insertUser(trx, actor, { email: EMAIL, name: 'Demo admin', password, role: 'admin' });
  });

  const earlier = await db
    .selectFrom('api_tokens')
    .select('id')
    .where('name', '=', TOKEN_NAME)
    .where('revoked_at', 'is', null)
    .execute();
  for (const { id } of earlier) await revokeToken(context, { id });
  const { token } = await createToken(context, { name: TOKEN_NAME, role: 'admin' });
  return { email: EMAIL, password, token };
}
