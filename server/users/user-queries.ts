import { type InferResult, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { AppError, notFound } from '../errors';
import type { UserState } from './vocabulary';

export const userState = sql<UserState>`case
  when users.disabled_at is not null then 'disabled'
  when users.password_hash is null and users.entra_object_id is null then 'invited'
  else 'active' end`;

const adminsLink = sql`user_links where user_id = users.id and kind <> 'entra' and request_id is null`;

export const selectUsers = (db: Database) =>
  db.selectFrom('users').select([
    'users.id',
    'users.name',
    'users.email',
    'users.role',
    'users.last_signed_in_at',
    'users.created_at',
    userState.as('state'),
    sql<boolean>`users.password_hash is not null`.as('has_password'),
    sql<boolean>`users.entra_object_id is not null`.as('has_entra'),
    sql<boolean>`exists(select from second_factors where user_id = users.id and confirmed_at is not null)`.as(
      'has_second_factor',
    ),
    sql<Date | null>`(select expires_at from ${adminsLink})`.as('link_expires_at'),
    sql<string | null>`(select mail_id from ${adminsLink})`.as('link_mail_id'),
    sql<string[] | null>`case when users.limited then
      array(select tenant_profile_id::text from user_tenants where user_id = users.id order by 1)
    end`.as('tenant_profile_ids'),
  ]);

export type User = InferResult<ReturnType<typeof selectUsers>>[number];

export async function findUser(db: Database, id: string): Promise<User> {
  const user = await selectUsers(db).where('users.id', '=', id).executeTakeFirst();
  if (!user) throw notFound('user');
  return user;
}

/** In two steps, so that what is read from the other tables is also from after the wait. */
export async function lockUser(trx: Transaction, id: string): Promise<User> {
  await trx.selectFrom('users').select('id').where('id', '=', id).forUpdate().execute();
  return findUser(trx, id);
}

/** For a change that may cost an admin. Such changes take turns, so two admins cannot each remove the other. */
export function keepingAnAdmin<Result>(
  db: Database,
  id: string,
  change: (trx: Transaction, user: User) => Promise<Result>,
) {
  return db.transaction().execute(async (trx) => {
    await trx.selectFrom('installation').select('only_row').forUpdate().execute();
    const user = await lockUser(trx, id);
    const result = await change(trx, user);
    const admins = trx.selectFrom('users').select('id').where('role', '=', 'admin').where(userState, '=', 'active');
    if (user.role === 'admin' && user.state === 'active' && !(await admins.executeTakeFirst())) {
      throw new AppError(
        'conflict',
        `${user.name} is the last admin who can sign in. Make someone else an admin first.`,
      );
    }
    return result;
  });
}

export async function setCustomers(trx: Transaction, user_id: string, ids: string[] | null | undefined) {
  await trx.deleteFrom('user_tenants').where('user_id', '=', user_id).execute();
  if (!ids?.length) return;
  await trx
    .insertInto('user_tenants')
    .values(ids.map((tenant_profile_id) => ({ user_id, tenant_profile_id })))
    .execute();
}

export const actorOf = ({ id, name, email, role, tenant_profile_ids }: User) =>
  ({ kind: 'user', id, name, email, role, tenantProfileIds: tenant_profile_ids ?? 'all' }) as const;

export const auditedFields = ({ name, email, role, tenant_profile_ids, state }: User) => ({
  name,
  email,
  role,
  tenant_profile_ids,
  state,
});
