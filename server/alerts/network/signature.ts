import { createHmac, randomBytes } from 'node:crypto';

/** Symmetric signatures of Standard Webhooks 1.0.0. */

const SECRET_PREFIX = 'whsec_';

export const newSigningSecret = () => SECRET_PREFIX + randomBytes(32).toString('base64');

/** One signature for each secret. The time is real time, because the receiver compares it with its own. */
export function signatureHeaders(id: string, body: string, secrets: string[]) {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const sign = (secret: string) =>
    createHmac('sha256', Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64'))
      .update(`${id}.${timestamp}.${body}`)
      .digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': secrets.map((secret) => `v1,${sign(secret)}`).join(' '),
  };
}
