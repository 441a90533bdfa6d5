import { Secret, TOTP } from 'otpauth';
import { now } from '../clock';

// Six digits, 30 seconds and SHA-1: the defaults, and all that some authenticator apps can do.

export const newTotpSecret = () => new Secret({ size: 20 }).base32;

export const totpUri = (secret: string, issuer: string, label: string) =>
  new TOTP({ secret, issuer, label }).toString();

/** The number of the period that this code belongs to, if that is the present one or a neighbour. */
export function stepOfCode(secret: string, code: string): number | undefined {
  const token = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return undefined;
  const totp = new TOTP({ secret });
  const timestamp = now().getTime();
  const drift = totp.validate({ token, timestamp, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}
