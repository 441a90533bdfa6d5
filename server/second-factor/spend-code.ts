import type { Database } from '@/db/connect';
import { invalidField } from '../errors';
import { Counter } from '../rate-limits/counter';
import { unseal } from '../secrets/encryption';
import { hashRecoveryCode } from './recovery-codes';
import { stepOfCode } from './totp';

/** Uses up a code from the app or a recovery code, and says which it was. Either works once, also in a race. */
export function spendCode(db: Database, userId: string, code: string) {
  return new Counter(db, 'codes', userId).limitFailures(async () => {
    const factor = await db
      .selectFrom('second_factors')
      .selectAll()
      .where('user_id', '=', userId)
      .where('confirmed_at', 'is not', null)
      .executeTakeFirst();
    // Recovery codes first, because they need no encryption key, and so outlive a lost one.
    if (factor && (await spendRecoveryCode(db, factor.id, code))) return 'recovery_code';
    const step = factor && stepOfCode(unseal(factor, factor.id), code);
    if (factor && step && (await spendStep(db, factor.id, step))) return 'app';
    throw invalidField('code', 'This code is wrong, or has been used. Try the next one.');
  });
}

const spendRecoveryCode = (db: Database, factorId: string, code: string) =>
  db
    .deleteFrom('recovery_codes')
    .where('second_factor_id', '=', factorId)
    .where('code_hash', '=', hashRecoveryCode(code))
    .returning('second_factor_id')
    .executeTakeFirst();

const spendStep = (db: Database, factorId: string, step: number) =>
  db
    .updateTable('second_factors')
    .set({ last_step: step })
    .where('id', '=', factorId)
    .where('last_step', '<', step)
    .returning('id')
    .executeTakeFirst();
