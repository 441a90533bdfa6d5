import { createHash, randomBytes } from 'node:crypto';

export const randomSecret = () => randomBytes(32).toString('base64url');

/** For secrets from `randomSecret` only: they are too random to guess, so a fast hash is enough. */
export const hashSecret = (secret: string) => createHash('sha256').update(secret).digest('hex');
