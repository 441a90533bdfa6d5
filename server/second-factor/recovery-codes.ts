import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import { hashSecret } from '../secrets/random-secret';

const CODES = 10;
// Without the letters that are mistaken for digits. Sixteen of these are 80 bits, enough for a fast hash.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

export const recoveryCodesSchema = z.object({
  recovery_codes: z.array(z.string()).meta({ description: 'Shown only this once.' }),
});

const newGroup = () => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

export const hashRecoveryCode = (code: string) => hashSecret(code.toLowerCase().replace(/[\s-]/g, ''));

export async function replaceRecoveryCodes(trx: Transaction, second_factor_id: string) {
  const recovery_codes = Array.from({ length: CODES }, () => Array.from({ length: 4 }, newGroup).join('-'));
  await trx.deleteFrom('recovery_codes').where('second_factor_id', '=', second_factor_id).execute();
  await trx
    .insertInto('recovery_codes')
    .values(recovery_codes.map((code) => ({ second_factor_id, code_hash: hashRecoveryCode(code) })))
    .execute();
  return { recovery_codes };
}
