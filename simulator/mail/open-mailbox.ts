import { hasAnyRole } from '../entra/access-tokens';
import { graphError } from '../graph/errors';
import type { GraphOperation } from '../graph/operation';
import type { DirectoryUser } from '../model/directory';
import type { Mailbox } from './mailbox';
import { MEGABYTE } from './message';

const MAX_REQUEST_BYTES = 4 * MEGABYTE;
const MAX_CONCURRENT_REQUESTS = 4;

export interface OpenMailbox {
  owner: DirectoryUser;
  mailbox: Mailbox;
}

export const throttled = (limit: string) =>
  graphError(429, 'ApplicationThrottled', `Application is over its ${limit} limit.`, { 'Retry-After': '1' });

/** The checks that come before every request to a mailbox. */
export function openMailbox(operation: GraphOperation, idOrUpn: string, role: string): OpenMailbox {
  const { call, tenant } = operation;
  if (Buffer.byteLength(call.body) > MAX_REQUEST_BYTES) {
    throw graphError(413, 'RequestEntityTooLarge', 'The maximum request length supported is 4MB.');
  }
  const name = idOrUpn.toLowerCase();
  const owner = tenant.directory.users.find(({ id, upn }) => id === name || upn.toLowerCase() === name);
  if (!owner) throw graphError(404, 'ErrorInvalidUser', `The requested user '${idOrUpn}' is invalid.`);
  if (!mayUse(operation, owner, role)) {
    throw graphError(403, 'ErrorAccessDenied', 'Access is denied. Check credentials and try again.');
  }
  if (owner.isGuest || owner.mailbox === false) {
    const problem = 'The mailbox is either inactive, soft-deleted, or is hosted on-premise.';
    throw graphError(404, 'MailboxNotEnabledForRESTAPI', problem);
  }
  const mailbox = tenant.mailboxOf(owner.upn);
  if (mailbox.heldAnswers >= MAX_CONCURRENT_REQUESTS) throw throttled('MailboxConcurrency');
  return { owner, mailbox };
}

/** Exchange's own grants add to those of Entra, and an access policy narrows only the latter. */
function mayUse({ tenant, token }: GraphOperation, { upn }: DirectoryUser, role: string): boolean {
  const { roles = {}, accessPolicy } = tenant.apps.principals.get(token.appid)?.exchange ?? {};
  const name = upn.toLowerCase();
  return roles[name]?.includes(role) || (hasAnyRole(token, [role]) && (accessPolicy?.includes(name) ?? true));
}
