import querystring from 'node:querystring';
import type { Database } from '@/db/connect';
import { admitLinkVisit, countVisit, tooManyRequests } from './public-requests';

/** The pages that need no account, by the first part of their path. */
export const PUBLIC_PAGES = new Map([
  ['sign-in', countVisit],
  ['setup', admitLinkVisit],
  ['welcome', admitLinkVisit],
  ['onboard', admitLinkVisit],
]);

/** The refusal, if this is a public page and its visitor is over a limit. A page cannot answer 429 by itself. */
export async function limitPublicPage(db: Database, { url, headers }: Request): Promise<Response | undefined> {
  const admit = PUBLIC_PAGES.get(querystring.unescape(new URL(url).pathname).split('/')[1] ?? '');
  return admit?.(db, headers).then(() => undefined, tooManyRequests);
}
