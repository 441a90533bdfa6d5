import { randomBytes } from 'node:crypto';
import type { DirectoryUser } from '../../model/directory';
import type { Tenant } from '../../model/tenant';
import { entraError } from '../errors';

export interface Account {
  tenant: Tenant;
  user: DirectoryUser;
}

/** What a person agreed to, and what the app must show to redeem it. */
export interface Authorization extends Account {
  clientId: string;
  redirectUri: string;
  scopes: string[];
  challenge: string;
  nonce: string | undefined;
}

const LIFETIME_MS = 600_000;

export class AuthorizationCodes {
  readonly #issued = new Map<string, { authorization: Authorization; expires: number; redeemed: boolean }>();

  issue(authorization: Authorization): string {
    const code = `simulated-code.${randomBytes(32).toString('base64url')}`;
    this.#issued.set(code, { authorization, expires: Date.now() + LIFETIME_MS, redeemed: false });
    return code;
  }

  /** Spends the code, whether or not the rest of the request turns out to be right. */
  redeem(code: string, clientId: string): Authorization {
    const issued = this.#issued.get(code);
    if (issued?.authorization.clientId !== clientId) throw entraError('unknownCode', 'The provided code is not valid.');
    if (issued.redeemed) throw entraError('codeRedeemed', 'OAuth2 Authorization code was already redeemed.');
    if (Date.now() > issued.expires) throw entraError('codeExpired', 'The provided authorization code has expired.');
    issued.redeemed = true;
    return issued.authorization;
  }
}
