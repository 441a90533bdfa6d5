import type { Database } from '@/db/connect';
import { recordAudit } from '@/server/audit/record-audit';
import { redeemCode } from '@/server/clients/admin-sign-in';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { now } from '@/server/clock';
import { hashSecret } from '@/server/secrets/random-secret';
import { auditedAs, findLink, isUsable, type LinkRow, linkActor, lockLink } from '../links/link-queries';
import { stopRun } from '../runs/run-state';
import { startRun } from '../runs/start-run';
import type { Problem } from '../schemas';
import { INTERRUPTED_PATH, linkPath } from '../vocabulary';
import { type Redirect, signInOf } from './begin-sign-in';
import { type BrowserNote, cookieNameFor, decodeNote, noteCookie } from './browser-note';
import { explainSignInRefusal, WRONG_TENANT } from './refusals';

type SignIn = NonNullable<ReturnType<typeof signInOf>>;

/**
 * Handles the return from Microsoft. Of the query, only `state` and the code are believed, and only in the browser
 * that began this sign-in, once. Anything else changes nothing.
 */
export async function finishSignIn(
  db: Database,
  query: URLSearchParams,
  cookieNamed: (name: string) => string | undefined,
): Promise<Redirect> {
  const state = query.get('state') ?? '';
  const note = decodeNote(cookieNamed(cookieNameFor(state)));
  const link = note?.state === state ? await spendSignIn(db, note) : undefined;
  const signIn = note && link && signInOf(link, note);
  if (!signIn) return { location: INTERRUPTED_PATH };

  const outcome = await redeem(signIn, query);
  await db.transaction().execute(async (trx) => {
    const current = await lockLink(trx, link.id);
    if (!current || !isUsable(current)) return;
    if ('cause' in outcome) {
      // A second person's failed sign-in does not stop work that is under way.
      if (current.state !== 'working')
        await stopRun(trx, { ...current, signed_in_as: null }, outcome, { route: 'automated', steps: '[]' });
      return;
    }
    const signedIn = { ...current, signed_in_as: outcome.account };
    await startRun(trx, signedIn, outcome);
    await recordAudit(trx, linkActor(signedIn), { action: 'onboarding_link.signed_in', ...auditedAs(link) });
  });
  return { location: linkPath(note.secret), cookie: noteCookie(state, signIn.app.redirectUri) };
}

async function spendSignIn(db: Database, { state, secret }: BrowserNote): Promise<LinkRow | undefined> {
  const spent = await db
    .deleteFrom('onboarding_sign_ins')
    .where('state_hash', '=', hashSecret(state))
    .where(
      'link_id',
      'in',
      db.selectFrom('onboarding_links').select('id').where('secret_hash', '=', hashSecret(secret)),
    )
    .where('expires_at', '>', now())
    .returning('link_id')
    .executeTakeFirst();
  return spent && findLink(db, spent.link_id);
}

async function redeem(
  signIn: SignIn,
  query: URLSearchParams,
): Promise<Problem | Awaited<ReturnType<typeof redeemCode>>> {
  const code = query.get('code');
  if (query.has('error') || !code)
    return explainSignInRefusal(query.get('error_description') ?? query.get('error') ?? '');
  const result = await redeemCode(signIn, code).catch(keepRemote);
  if (result instanceof RemoteError) return explainSignInRefusal(result.answer.message ?? result.message);
  return result.tenantId === signIn.tenantId ? result : WRONG_TENANT;
}
