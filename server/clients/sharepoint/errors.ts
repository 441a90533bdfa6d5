import { z } from 'zod';
import { isRedirect, jsonOf, type Reply } from '../http';
import { SECRET_WARNING } from '../permissions';
import { quoted, RemoteError } from '../remote-error';
import type { AppCredential } from '../tokens';

const detail = z.object({ code: z.string(), message: z.object({ value: z.string() }).optional() });
const errorSchema = z.union([
  z.object({ 'odata.error': detail }).transform((body) => body['odata.error']),
  z.object({ error: detail }).transform((body) => body.error),
]);

const LIST_THRESHOLD_CODE = '-2147024860';
const DELETED_ITEM_CODE = '-2130575338';
const GRANT_PERMISSION =
  "SharePoint's application permission Sites.FullControl.All (on the SharePoint API, not Graph's of that name), or Sites.Selected with full control of the site";

/** Decided by status and code alone: the messages come in the tenant's language, and some bodies are not JSON. */
export function sharePointError(reply: Reply, credentialKind: AppCredential['kind']): RemoteError {
  const { status } = reply;
  const error = errorSchema.safeParse(jsonOf(reply.text)).data;
  const said = quoted(error?.message?.value);

  if (status === 401) {
    const advice =
      credentialKind === 'secret' ? SECRET_WARNING : `Give the app ${GRANT_PERMISSION}, and grant admin consent.`;
    return new RemoteError('credentials', `SharePoint refused the token (401). ${advice}`);
  }
  if (status === 403 || status === 423) {
    return new RemoteError(
      'denied',
      `SharePoint refused access (${status}). It may be locked or archived, or the app may lack ${GRANT_PERMISSION}.${said}`,
    );
  }
  if (status === 404 && error?.code.startsWith(DELETED_ITEM_CODE))
    return new RemoteError('deleted', `The item has been deleted.${said}`);
  if (status === 404) return new RemoteError('missing', `SharePoint has nothing at this address (404).${said}`);
  if (isRedirect(reply)) {
    const to = URL.parse(reply.headers.get('location') ?? '');
    const where = to ? ` to ${to.origin}${to.pathname.replace(/\/_api\/.*/i, '')}` : '';
    return new RemoteError(
      'rejected',
      `SharePoint redirects this address${where}, which is not followed. The site may be renamed or locked.`,
    );
  }
  if (error?.code.startsWith(LIST_THRESHOLD_CODE)) {
    return new RemoteError('rejected', `SharePoint's list view threshold stopped the read.${said}`);
  }
  if (status === 429) return new RemoteError('unavailable', 'SharePoint kept refusing calls as too many (429).');
  // It has been asked again by now, and a 500 can be for good: reading the whole site over would not help.
  if (status === 500) return new RemoteError('rejected', `SharePoint keeps failing on this (500).${said}`);
  if (status > 500) return new RemoteError('unavailable', `SharePoint is busy or failing (${status}).${said}`);
  return new RemoteError('rejected', `SharePoint refused the request (${status}).${said}`);
}
