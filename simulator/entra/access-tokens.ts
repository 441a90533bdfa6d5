import { createSecretKey, randomBytes, randomUUID } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { bearerToken, type Call } from '../http/messages';
import type { Behaviour } from '../tenant-file';

export const TOKEN_LIFETIME_SECONDS = 3599;

export const BY_SECRET = '1';
export const BY_CERTIFICATE = '2';

export interface TokenClaims {
  aud: string;
  tid: string;
  appid: string;
  /** The person, or else the app's service principal. */
  oid: string;
  /** How the app proved who it is. */
  appidacr: typeof BY_SECRET | typeof BY_CERTIFICATE;
  /** Entra leaves this out when nothing has been granted. */
  roles?: string[];
  /** The scopes of a delegated token, with spaces between them. An app-only token has none. */
  scp?: string;
  /** Tells this token from every other. */
  uti: string;
}

export const hasAnyRole = (token: TokenClaims, roles: readonly string[]) =>
  roles.some((role) => token.roles?.includes(role));

const OPAQUE_PREFIX = 'opaque-';

/** The call's token as a JWT, also if it was handed out in a form that a client cannot read. */
export function bearerJwt(call: Call): string | undefined {
  const token = bearerToken(call);
  return token?.startsWith(OPAQUE_PREFIX) ? Buffer.from(token.slice(OPAQUE_PREFIX.length), 'hex').toString() : token;
}

/** Clients treat access tokens as opaque, so a key that only this process holds is enough. */
export class AccessTokens {
  readonly #key = createSecretKey(randomBytes(32));

  async issue(claims: Omit<TokenClaims, 'uti'>, { opaqueTokens }: Behaviour): Promise<string> {
    const jwt = await new SignJWT({ ...claims, uti: randomUUID(), idtyp: claims.scp === undefined ? 'app' : 'user' })
      .setProtectedHeader({ typ: 'JWT', alg: 'HS256' })
      .setIssuer(`https://sts.windows.net/${claims.tid}/`)
      .setIssuedAt()
      .setExpirationTime(`${TOKEN_LIFETIME_SECONDS}s`)
      .sign(this.#key);
    return opaqueTokens ? OPAQUE_PREFIX + Buffer.from(jwt).toString('hex') : jwt;
  }

  /** The claims of the call's token if it is ours, in date and meant for the host that was called. */
  async verify(call: Call): Promise<TokenClaims | { problem: string }> {
    const token = bearerJwt(call);
    if (!token) return { problem: 'Access token is empty.' };
    try {
      return (await jwtVerify<TokenClaims>(token, this.#key, { audience: call.url.origin })).payload;
    } catch (error) {
      if (error instanceof errors.JOSEError) return { problem: `Access token validation failure: ${error.message}.` };
      throw error;
    }
  }
}
