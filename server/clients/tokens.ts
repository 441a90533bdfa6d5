import { X509Certificate } from 'node:crypto';
import {
  AuthError,
  ConfidentialClientApplication,
  type INetworkModule,
  type NetworkRequestOptions,
} from '@azure/msal-node';
import { z } from 'zod';
import { CLOUDS, type Cloud } from './clouds';
import { explainEntraError } from './entra-errors';
import { exchange, jsonOf } from './http';
import { RemoteError } from './remote-error';

export type AppCredential =
  { kind: 'certificate'; certificatePem: string; privateKeyPem: string } | { kind: 'secret'; secret: string };

export interface AppIdentity {
  cloud: Cloud;
  tenantId: string;
  clientId: string;
  credential: AppCredential;
}

export interface TokenLease {
  accessToken: string;
  /** A 401 for a token that nobody used before is not cured by yet another token. */
  firstUse: boolean;
  discard(): void;
}

interface CachedToken {
  token: Promise<string>;
  renewAt: number;
  uses: number;
}

const RENEW_EARLY_MS = 5 * 60_000;
const cache = new Map<string, CachedToken>();

/** App-only tokens, one per origin. */
export class Tokens {
  /** Callers with the same `sharedAs` share tokens. A new name gets new ones, and so sees newly granted permissions. */
  constructor(
    private readonly app: AppIdentity,
    private readonly sharedAs: string,
    private readonly timeoutSeconds: number,
  ) {}

  async lease(origin: string): Promise<TokenLease> {
    for (const [key, { renewAt }] of cache) if (renewAt <= Date.now()) cache.delete(key);
    const key = `${this.sharedAs} ${origin}`;
    const cached = cache.get(key) ?? this.request(origin);
    cache.set(key, cached);
    const discard = () => void (cache.get(key) === cached && cache.delete(key));
    const firstUse = cached.uses++ === 0;
    try {
      return { accessToken: await cached.token, firstUse, discard };
    } catch (error) {
      discard();
      throw error;
    }
  }

  /** The permissions that a token names, if it is of a kind that can be read. */
  async rolesIn(origin: string): Promise<string[] | undefined> {
    const [, payload = ''] = (await this.lease(origin)).accessToken.split('.');
    const claims = jsonOf(Buffer.from(payload, 'base64url').toString());
    return z.object({ roles: z.array(z.string()).default([]) }).safeParse(claims).data?.roles;
  }

  private request(origin: string): CachedToken {
    const token = requestToken(this.app, origin, this.timeoutSeconds).then(({ accessToken, expiresOn }) => {
      cached.renewAt = (expiresOn?.getTime() ?? 0) - RENEW_EARLY_MS;
      return accessToken;
    });
    const cached = { token, renewAt: Number.POSITIVE_INFINITY, uses: 0 };
    return cached;
  }
}

function proofOf(credential: AppCredential) {
  if (credential.kind === 'secret') return { clientSecret: credential.secret };
  // With its colons left in, msal silently cuts the thumbprint to one byte.
  const thumbprintSha256 = new X509Certificate(credential.certificatePem).fingerprint256.replaceAll(':', '');
  return { clientCertificate: { thumbprintSha256, privateKey: credential.privateKeyPem } };
}

async function requestToken(app: AppIdentity, origin: string, timeoutSeconds: number) {
  const network = new EntraNetwork(timeoutSeconds);
  const client = new ConfidentialClientApplication({
    auth: {
      clientId: app.clientId,
      authority: `https://${CLOUDS[app.cloud].login}/${app.tenantId}`,
      ...proofOf(app.credential),
    },
    system: { networkClient: network },
  });
  const result = await client.acquireTokenByClientCredential({ scopes: [`${origin}/.default`] }).catch((error) => {
    throw network.failure ?? (error instanceof AuthError ? explainEntraError(error.errorMessage) : error);
  });
  if (!result) throw new RemoteError('unavailable', 'Entra answered without a token.');
  return result;
}

/** Gives msal our time-out and our refusal to follow redirects. */
class EntraNetwork implements INetworkModule {
  /** Kept here because msal replaces what is thrown with a general error. */
  failure?: unknown;

  constructor(private readonly timeoutSeconds: number) {}

  sendGetRequestAsync<Body>(url: string, options?: NetworkRequestOptions) {
    return this.send<Body>('GET', url, options);
  }

  sendPostRequestAsync<Body>(url: string, options?: NetworkRequestOptions) {
    return this.send<Body>('POST', url, options);
  }

  private async send<Body>(method: string, url: string, { headers = {}, body }: NetworkRequestOptions = {}) {
    try {
      const reply = await exchange({ url, method, headers, body }, this.timeoutSeconds);
      const json = jsonOf(reply.text);
      if (json === undefined || reply.status === 429 || reply.status >= 500) {
        throw new RemoteError('unavailable', `Entra is not available (${reply.status}). Try again shortly.`);
      }
      return { status: reply.status, headers: Object.fromEntries(reply.headers), body: json as Body };
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }
}
