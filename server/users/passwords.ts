import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { randomSecret } from '../secrets/random-secret';

const MAX_PASSWORD_LENGTH = 256;

export const givenPassword = z.string().max(MAX_PASSWORD_LENGTH);

export const newPassword = z
  .string()
  .min(12, { error: 'Use at least 12 characters.' })
  .max(MAX_PASSWORD_LENGTH, { error: `Use ${MAX_PASSWORD_LENGTH} characters at most.` });

// Keyboards compose accented letters in different ways.
const normalize = (password: string) => password.normalize('NFKC');

export const hashPassword = (password: string) => hash(normalize(password));

let decoyHash: Promise<string> | undefined;

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export async function verifyPassword(passwordHash: string | null | undefined, password: string) {
  decoyHash ??= hashPassword(randomSecret());
  return verify(passwordHash ?? (await decoyHash), normalize(password));
}
