import type { Database } from '@/db/connect';
import { authorizeUrl } from '@/server/clients/admin-sign-in';
import { fromNow } from '@/server/clock';
import { AppError } from '@/server/errors';
import { hashSecret, randomSecret } from '@/server/secrets/random-secret';
import { isUsable, type LinkRow } from '../links/link-queries';
import { platformAppFor, signInScopes } from '../platform-app';
import { findBySecret } from '../public/find-by-secret';
import { linkPath } from '../vocabulary';
import { type BrowserNote, noteCookie, SIGN_IN_SECONDS } from './browser-note';

/** Where to send the browser next, and the cookie that goes with that. */
export interface Redirect {
  location: string;
  cookie?: string;
}

export function signInOf(link: LinkRow, { verifier, nonce }: BrowserNote) {
  const app = platformAppFor(link.cloud);
  return app && { app, cloud: link.cloud, tenantId: link.tenant_id, scopes: signInScopes(link), verifier, nonce };
}

/** Sends the administrator to Microsoft. If that is not on offer, back to the link's page, which says why. */
export async function beginSignIn(db: Database, secret: string): Promise<Redirect> {
  const link = await findBySecret(db, secret).catch((error) =>
    error instanceof AppError ? undefined : Promise.reject(error),
  );
  const note = { secret, state: randomSecret(), verifier: randomSecret(), nonce: randomSecret() };
  const signIn = link && isUsable(link) && signInOf(link, note);
  if (!signIn) return { location: linkPath(encodeURIComponent(secret)) };

  await db
    .insertInto('onboarding_sign_ins')
    .values({ state_hash: hashSecret(note.state), link_id: link.id, expires_at: fromNow(SIGN_IN_SECONDS * 1000) })
    .execute();
  return {
    location: await authorizeUrl(signIn, note.state),
    cookie: noteCookie(note.state, signIn.app.redirectUri, note),
  };
}
