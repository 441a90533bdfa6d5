import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import type { Role } from '../access/roles';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { hashPassword } from './passwords';

interface NewUser {
  email: string;
  name: string;
  password: string;
  role: Role;
}

export async function insertUser(trx: Transaction, actor: Actor, { password, ...user }: NewUser) {
  const { id } = await trx
    .insertInto('users')
    .values({ ...user, password_hash: await hashPassword(password), created_at: now() })
    .returning('id')
    .executeTakeFirstOrThrow();
  await recordAudit(trx, actor, { action: 'user.created', subjectId: id, after: user });
  return { id, ...user };
}
