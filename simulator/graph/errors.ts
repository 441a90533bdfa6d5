import { randomUUID } from 'node:crypto';
import { json, Refusal, type Reply } from '../http/messages';
import type { Throttle } from '../traffic/traffic';

function errorReply(status: number, code: string, message: string, headers?: Record<string, string>): Reply {
  const requestId = randomUUID();
  const date = new Date().toISOString().slice(0, 19);
  const innerError = { date, 'request-id': requestId, 'client-request-id': requestId };
  return json(status, { error: { code, message, innerError } }, headers);
}

export const badRequest = (message: string) => new Refusal(errorReply(400, 'BadRequest', message));

export const invalidToken = (message: string) => new Refusal(errorReply(401, 'InvalidAuthenticationToken', message));

export const denied = () =>
  new Refusal(errorReply(403, 'Authorization_RequestDenied', 'Insufficient privileges to complete the operation.'));

export const notFound = (id: string) =>
  new Refusal(errorReply(404, 'Request_ResourceNotFound', `Resource '${id}' does not exist.`));

export const failedDependency = () => errorReply(424, 'FailedDependency', 'A request that this depends on failed.');

export const throttledReply = ({ status, retryAfterSeconds }: Throttle) =>
  errorReply(status, status === 429 ? 'TooManyRequests' : 'serviceNotAvailable', 'Please retry again later.', {
    'Retry-After': String(retryAfterSeconds),
  });
