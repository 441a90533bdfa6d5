import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import type { Context } from '../access/use-case';
import { signInWithEntra } from '../auth/sign-in-with-entra';
import { DAY_MS, fromNow } from '../clock';
import { createToken } from '../tokens/create-token';
import { findTokenActor } from '../tokens/find-token-actor';
import { revokeToken } from '../tokens/revoke-token';
import { inviteUser } from '../users/invite-user';
import { hashPassword } from '../users/passwords';
import { redeemUserLink } from '../users/redeem-user-link';
import { updateUser } from '../users/update-user';
import { secretOfLink } from '../users/user-links';

const PEOPLE = [
  { name: 'Alex Morgan', email: 'alex.morgan@lighthouse.example', role: 'admin', joins: 'entra' },
  { name: 'Sam Okafor', email: 'sam.okafor@lighthouse.example', role: 'operator', joins: 'password' },
  { name: 'Robin Castell', email: 'robin.castell@lighthouse.example', role: 'reporter', joins: 'password' },
  { name: 'Noor Haddad', email: 'noor.haddad@customer.example', role: 'viewer', joins: 'password', limited: true },
  { name: 'Mei Tanaka', email: 'mei.tanaka@lighthouse.example', role: 'operator', joins: 'not yet' },
  { name: 'Jonas Berg', email: 'jonas.berg@lighthouse.example', role: 'viewer', joins: 'password', disabled: true },
] as const;

interface Stage {
  /** The demo's password of this start, which opens these accounts too. */
  password: string;
  entraAccount(upn: string): { tid: string; oid: string };
}

/** Colleagues in every role and state, and a few tokens. They are made once, so someone who is removed stays removed. */
export async function seedDemoPeople(db: Database, stage: Stage) {
  const context = { db, actor: systemActor('Demo') };
  const seeded = await db
    .selectFrom('audit_entries')
    .select('id')
    .where('action', '=', 'user.invited')
    .executeTakeFirst();
  if (seeded) return renewPasswords(db, stage.password);

  const customer = await db.selectFrom('tenant_profiles').select('id').orderBy('name').executeTakeFirst();
  const oneCustomer = customer && [customer.id];
  for (const person of PEOPLE) {
    const { name, email, role, joins } = person;
    const tenant_profile_ids = 'limited' in person ? oneCustomer : null;
    const { id, link } = await inviteUser(context, { name, email, role, tenant_profile_ids });
    const secret = secretOfLink(link);
    if (joins === 'password') await redeemUserLink({ db }, { secret, password: stage.password });
    if (joins === 'entra') {
      const claims = stage.entraAccount(email);
      await signInWithEntra(db, { claims, tenantId: claims.tid, linkSecret: secret });
    }
    if ('disabled' in person) await updateUser(context, { id, disabled: true });
  }
  await issueTokens(context, oneCustomer);
}

async function renewPasswords(db: Database, password: string) {
  const emails = PEOPLE.filter(({ joins }) => joins === 'password').map(({ email }) => email);
  await db
    .updateTable('users')
    .set({ password_hash: await hashPassword(password) })
    .where('email', 'in', emails)
    .execute();
}

async function issueTokens(context: Context, tenant_profile_ids: string[] | undefined) {
  const inDays = (days: number) => fromNow(days * DAY_MS).toISOString();
  const nightly = await createToken(context, { name: 'Nightly scans', role: 'operator', expires_at: inDays(365) });
  await findTokenActor(context.db, nightly.token);
  await createToken(context, {
    name: 'Customer dashboard',
    role: 'viewer',
    tenant_profile_ids,
    expires_at: inDays(30),
  });
  const { id } = await createToken(context, { name: 'Migration script', role: 'admin' });
  await revokeToken(context, { id });
}
