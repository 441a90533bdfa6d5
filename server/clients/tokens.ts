import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { type TenantAddress, withEntra } from './entra';
import { jsonOf } from './http';
import { RemoteError } from './remote-error';

export type AppCredential =
  { kind: 'certificate'; certificatePem: string; privateKeyPem: string } | { kind: 'secret'; secret: string };

export interface AppIdentity extends TenantAddress {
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

  async rolesIn(origin: string) {
    return rolesNamedBy((await this.lease(origin)).accessToken);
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

/** The permissions that a token names, if it is of a kind that can be read. */
export function rolesNamedBy(accessToken: string): string[] | undefined {
  const [, payload = ''] = accessToken.split('.');
  const claims = jsonOf(Buffer.from(payload, 'base64url').toString());
  return z.object({ roles: z.array(z.string()).default([]) }).safeParse(claims).data?.roles;
}

function proofOf(credential: AppCredential) {
  if (credential.kind === 'secret') return { clientSecret: credential.secret };
  // With its colons left in, msal silently cuts the thumbprint to one byte.
  const thumbprintSha256 = new X509Certificate(credential.certificatePem).fingerprint256.replaceAll(':', '');
  return { clientCertificate: { thumbprintSha256, privateKey: credential.privateKeyPem } };
}

async function requestToken(app: AppIdentity, resource: string, timeoutSeconds: number) {
  const result = await withEntra(
    app,
    { clientId: app.clientId, ...proofOf(app.credential) },
    timeoutSeconds,
    (client) => client.acquireTokenByClientCredential({ scopes: [`${resource}/.default`] }),
  );
  if (!result) throw new RemoteError('unavailable', 'Entra answered without a token.');
  return result;
}
