import { createHash } from 'node:crypto';
import { z } from 'zod';
import { CLOUDS } from './clouds';
import { type TenantAddress, withEntra } from './entra';
import { RemoteError } from './remote-error';

/** The authorization code flow, with PKCE, by which a customer's administrator signs in to the platform app. */

const TIMEOUT_SECONDS = 15;

interface SignIn extends TenantAddress {
  app: { clientId: string; clientSecret: string; redirectUri: string };
  scopes: string[];
  verifier: string;
  nonce: string;
}

const requestOf = ({ app, cloud, scopes }: SignIn) => ({
  redirectUri: app.redirectUri,
  scopes: scopes.map((scope) => `https://${CLOUDS[cloud].graph}/${scope}`),
});

export const authorizeUrl = (signIn: SignIn, state: string) =>
  withEntra(signIn, signIn.app, TIMEOUT_SECONDS, (client) =>
    client.getAuthCodeUrl({
      ...requestOf(signIn),
      state,
      nonce: signIn.nonce,
      codeChallenge: createHash('sha256').update(signIn.verifier).digest('base64url'),
      codeChallengeMethod: 'S256',
      prompt: 'select_account',
    }),
  );

const claimsSchema = z.object({
  iss: z.url(),
  aud: z.string(),
  tid: z.guid(),
  oid: z.string(),
  nonce: z.string(),
  exp: z.number(),
  preferred_username: z.string().optional(),
});

/** The tenant that the ID token names, and the access token. The refresh token is dropped with msal's client. */
export async function redeemCode(signIn: SignIn, code: string) {
  const { app, verifier, nonce } = signIn;
  const result = await withEntra(signIn, app, TIMEOUT_SECONDS, (client) =>
    client.acquireTokenByCode({ ...requestOf(signIn), code, codeVerifier: verifier, nonce }),
  );
  // It came straight from Entra's token endpoint over TLS, which stands in for checking its signature.
  const claims = claimsSchema.safeParse(result.idTokenClaims).data;
  const genuine =
    claims?.aud.toLowerCase() === app.clientId.toLowerCase() &&
    claims.nonce === nonce &&
    claims.exp * 1000 > Date.now() &&
    new URL(claims.iss).pathname === `/${claims.tid}/v2.0`;
  if (!genuine) throw new RemoteError('credentials', "Entra's ID token was not meant for this sign-in.");
  return {
    tenantId: claims.tid.toLowerCase(),
    account: claims.preferred_username ?? claims.oid,
    accessToken: result.accessToken,
    expiresOn: result.expiresOn,
  };
}
