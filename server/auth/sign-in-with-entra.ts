import { z } from 'zod';
import type { Database, Transaction } from '@/db/connect';
import { recordAudit } from '../audit/record-audit';
import { guid } from '../schemas';
import { spendUserLink } from '../users/user-links';
import { actorOf, lockUser } from '../users/user-queries';
import { startSession } from './sessions';

export type EntraRefusal = 'unknown_account' | 'wrong_link' | 'already_linked';

interface Attempt {
  /** Of an ID token that has been verified. */
  claims: unknown;
  /** The provider's own tenant. */
  tenantId: string;
  linkSecret?: string;
}

// Names and addresses change hands, and some can be set by any tenant's admin. They are never even read.
const identitySchema = z.object({ tid: guid, oid: guid });
type Identity = z.output<typeof identitySchema>;

/** Signs in whoever is linked to this Microsoft account. With the secret of a link, links it to that link's user first. */
export async function signInWithEntra(db: Database, { claims, tenantId, linkSecret }: Attempt) {
  type Outcome = { sessionId: string } | { refusal: EntraRefusal };
  return db.transaction().execute(async (trx): Promise<Outcome> => {
    const identity = identitySchema.safeParse(claims).data;
    if (identity?.tid !== tenantId) return { refusal: 'unknown_account' };
    const linked = await trx
      .selectFrom('users')
      .select('id')
      .where('entra_tenant_id', '=', identity.tid)
      .where('entra_object_id', '=', identity.oid)
      .forUpdate()
      .executeTakeFirst();
    if (linkSecret && linked) return { refusal: 'already_linked' };

    const user = linkSecret ? await link(trx, linkSecret, identity) : linked && (await lockUser(trx, linked.id));
    if (user?.state === 'disabled' || !user) return { refusal: linkSecret ? 'wrong_link' : 'unknown_account' };
    return { sessionId: await startSession(trx, user, 'entra') };
  });
}

async function link(trx: Transaction, secret: string, { tid, oid }: Identity) {
  // Not a reset link: that would be a way around the second factor.
  const spent = await spendUserLink(trx, secret, ['invitation', 'entra']);
  if (!spent) return undefined;
  const { user, kind } = spent;
  const after = { entra_tenant_id: tid, entra_object_id: oid };
  await trx.updateTable('users').set(after).where('id', '=', user.id).execute();
  const action = kind === 'invitation' ? 'user.joined' : 'user.entra_linked';
  await recordAudit(trx, actorOf(user), { action, subjectId: user.id, after });
  return user;
}
