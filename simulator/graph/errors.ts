import { randomUUID } from 'node:crypto';
import { json, Refusal, type Reply } from '../http/messages';
import type { Throttle } from '../traffic/traffic';

function errorReply(status: number, code: string, message: string, headers?: Record<string, string>): Reply {
  const requestId = randomUUID();
  const date = new Date().toISOString().slice(0, 19);
  const innerError = { date, 'request-id': requestId, 'client-request-id': requestId };
  return json(status, { error: { code, message, innerError } }, headers);
}

export const graphError = (status: number, code: string, message: string, headers?: Record<string, string>) =>
  new Refusal(errorReply(status, code, message, headers));

export const badRequest = (message: string) => graphError(400, 'BadRequest', message);

/** A well-formed write that the directory will not make. */
export const invalidChange = (message: string) => graphError(400, 'Request_BadRequest', message);

export const invalidToken = (message: string) => graphError(401, 'InvalidAuthenticationToken', message);

export const unknownIdentity = () =>
  graphError(
    401,
    'Authorization_IdentityNotFound',
    'The identity of the calling application could not be established.',
  );

export const denied = (message = 'Insufficient privileges to complete the operation.') =>
  graphError(403, 'Authorization_RequestDenied', message);

export const notFound = (id: string) =>
  graphError(
    404,
    'Request_ResourceNotFound',
    `Resource '${id}' does not exist or one of its queried reference-property objects are not present.`,
  );

export const failedDependency = () => errorReply(424, 'FailedDependency', 'A request that this depends on failed.');

export const throttledReply = ({ status, retryAfterSeconds }: Throttle) =>
  errorReply(status, status === 429 ? 'TooManyRequests' : 'serviceNotAvailable', 'Please retry again later.', {
    'Retry-After': String(retryAfterSeconds),
  });
