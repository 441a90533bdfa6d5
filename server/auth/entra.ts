import { cookies } from 'next/headers';
import type { NextRequest } from 'next/server';
import MicrosoftEntraID from 'next-auth/providers/microsoft-entra-id';
import { CLOUDS } from '../clients/clouds';
import { config } from '../config';
import { database } from '../database';
import { notFound } from '../errors';
import { noteWrongLink } from '../rate-limits/public-requests';
import { ENTRA_CALLBACK_PATH, ENTRA_PROVIDER_ID } from './entra-path';
import { nextAuth } from './next-auth';
import { signInWithEntra } from './sign-in-with-entra';

/** Carries the secret of an invitation past Microsoft, which never sees it. */
const LINK_COOKIE = {
  name: 'clearview.entra-link',
  path: ENTRA_CALLBACK_PATH,
  httpOnly: true,
  sameSite: 'lax',
} as const;
const LINK_COOKIE_SECONDS = 15 * 60;

export const hasEntraSignIn = () => config().SIGN_IN_TENANT_ID !== undefined;

function entraProvider() {
  const { SIGN_IN_TENANT_ID: tenantId, SIGN_IN_CLIENT_ID: clientId, SIGN_IN_CLIENT_SECRET: clientSecret } = config();
  if (!tenantId) throw notFound('way to sign in');
  const provider = MicrosoftEntraID({
    clientId,
    clientSecret,
    issuer: `https://${CLOUDS.commercial.login}/${tenantId}/v2.0`,
    client: { token_endpoint_auth_method: 'client_secret_post' },
    authorization: { params: { scope: 'openid profile', prompt: 'select_account' } },
    checks: ['pkce', 'state', 'nonce'],
    // The default fetches a photo from Graph.
    profile: ({ sub }) => ({ id: sub }),
  });
  return { provider, tenantId };
}

/** Sets the cookies of a sign-in, and returns where to send the browser. */
export async function startEntraSignIn(destination: string, linkSecret: string | undefined): Promise<string> {
  const secure = config().CLEARVIEW_URL?.startsWith('https:');
  (await cookies()).set({
    ...LINK_COOKIE,
    secure,
    value: linkSecret ?? '',
    maxAge: linkSecret ? LINK_COOKIE_SECONDS : 0,
  });
  const { signIn } = nextAuth({ providers: [entraProvider().provider] });
  return signIn(ENTRA_PROVIDER_ID, { redirect: false, redirectTo: destination });
}

/** Next-auth checks state, nonce, issuer and audience. Of Microsoft's tokens and claims, none reaches the cookie. */
export function finishEntraSignIn(request: NextRequest): Promise<Response> {
  const { provider, tenantId } = entraProvider();
  const linkSecret = request.cookies.get(LINK_COOKIE.name)?.value || undefined;
  let sessionId: string | undefined;
  return nextAuth({
    providers: [provider],
    callbacks: {
      async signIn({ profile }) {
        const outcome = await signInWithEntra(database(), { claims: profile, tenantId, linkSecret });
        if ('sessionId' in outcome) {
          sessionId = outcome.sessionId;
          return true;
        }
        if (linkSecret && outcome.refusal === 'wrong_link')
          await noteWrongLink(database(), request.headers, linkSecret);
        return `/sign-in?error=${outcome.refusal}`;
      },
      jwt: () => (sessionId ? { sub: sessionId } : null),
    },
  }).handlers.GET(request);
}
