import { createSecretKey, randomBytes, randomUUID } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { bearerToken, type Call } from '../http/messages';

export const TOKEN_LIFETIME_SECONDS = 3599;

export const BY_SECRET = '1';
export const BY_CERTIFICATE = '2';

export interface TokenClaims {
  aud: string;
  tid: string;
  appid: string;
  /** How the app proved who it is. */
  appidacr: typeof BY_SECRET | typeof BY_CERTIFICATE;
  /** Entra leaves this out when nothing has been granted. */
  roles?: string[];
  /** Tells this token from every other. */
  uti: string;
}

export const hasAnyRole = (token: TokenClaims, roles: readonly string[]) =>
  roles.some((role) => token.roles?.includes(role));

/** Clients treat access tokens as opaque, so a key that only this process holds is enough. */
export class AccessTokens {
  readonly #key = createSecretKey(randomBytes(32));

  issue(claims: Omit<TokenClaims, 'uti'>): Promise<string> {
    return new SignJWT({ ...claims, uti: randomUUID(), idtyp: 'app' })
      .setProtectedHeader({ typ: 'JWT', alg: 'HS256' })
      .setIssuer(`https://sts.windows.net/${claims.tid}/`)
      .setIssuedAt()
      .setExpirationTime(`${TOKEN_LIFETIME_SECONDS}s`)
      .sign(this.#key);
  }

  /** The claims of the call's token if it is ours, in date and meant for the host that was called. */
  async verify(call: Call): Promise<TokenClaims | { problem: string }> {
    const token = bearerToken(call);
    if (!token) return { problem: 'Access token is empty.' };
    try {
      return (await jwtVerify<TokenClaims>(token, this.#key, { audience: call.url.origin })).payload;
    } catch (error) {
      if (error instanceof errors.JOSEError) return { problem: `Access token validation failure: ${error.message}.` };
      throw error;
    }
  }
}
