import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { required } from '../config';
import { AppError } from '../errors';

const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export interface Sealed {
  key_id: string;
  /** Nonce, authentication tag, then the encrypted text. */
  ciphertext: Buffer;
}

function parseKeys(keys: string) {
  return keys.split(',').map((text) => {
    const key = Buffer.from(text, 'base64');
    return { id: createHash('sha256').update(key).digest('hex').slice(0, 16), key };
  });
}

/** The ids of these keys. The first is the one that encrypts. */
export const keyIds = (keys = required('CLEARVIEW_ENCRYPTION_KEYS')) => parseKeys(keys).map(({ id }) => id);

/** Encrypts with the first key. The result opens only for the same `rowId`, so it cannot be moved to another row. */
export function seal(secret: string, rowId: string, keys = required('CLEARVIEW_ENCRYPTION_KEYS')): Sealed {
  const [current] = parseKeys(keys);
  if (!current) throw new Error('There is no encryption key.');
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(ALGORITHM, current.key, nonce).setAAD(Buffer.from(rowId));
  const encrypted = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);
  return { key_id: current.id, ciphertext: Buffer.concat([nonce, cipher.getAuthTag(), encrypted]) };
}

export function unseal(sealed: Sealed, rowId: string, keys = required('CLEARVIEW_ENCRYPTION_KEYS')): string {
  const found = parseKeys(keys).find(({ id }) => id === sealed.key_id);
  if (!found) {
    throw new AppError(
      'conflict',
      `This secret was encrypted with key ${sealed.key_id}, which is not in CLEARVIEW_ENCRYPTION_KEYS. ` +
        'Put that key back, or replace the secret.',
    );
  }
  const { ciphertext } = sealed;
  const decipher = createDecipheriv(ALGORITHM, found.key, ciphertext.subarray(0, NONCE_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAAD(Buffer.from(rowId)).setAuthTag(ciphertext.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  return Buffer.concat([decipher.update(ciphertext.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]).toString();
}
