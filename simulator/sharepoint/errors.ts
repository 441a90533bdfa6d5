import { json, Refusal, type Reply, text } from '../http/messages';
import type { Throttle } from '../traffic/traffic';

export const contentType = (metadata: string) =>
  `application/json;odata=${metadata};${metadata === 'verbose' ? '' : 'streaming=true;'}charset=utf-8`;

export class ODataError extends Refusal {
  /** For a client that asked for `odata=verbose`, which has another key. */
  readonly verboseReply: Reply;

  constructor(status: number, error: object) {
    super(json(status, { 'odata.error': error }, { 'Content-Type': contentType('nometadata') }));
    this.verboseReply = json(status, { error }, { 'Content-Type': contentType('verbose') });
  }
}

const odataError = (status: number, code: string, value: string) =>
  new ODataError(status, { code, message: { lang: 'en-US', value } });

export const invalidQuery = (message: string) =>
  odataError(400, '-1, Microsoft.SharePoint.Client.InvalidClientQueryException', message);

export const unknownField = (name: string) => invalidQuery(`The field or property '${name}' does not exist.`);

export const invalidBatch = (message: string) => odataError(400, '-1, Microsoft.Data.OData.ODataException', message);

/** For a method, a format or a size that the service does not take. */
export const unsupported = (status: 405 | 406 | 413 | 415, message: string) =>
  odataError(status, '-1, Microsoft.SharePoint.Client.ClientServiceException', message);

export const accessDenied = () =>
  odataError(403, '-2147024891, System.UnauthorizedAccessException', 'Attempted to perform an unauthorized operation.');

export const unknownResource = (name: string) =>
  odataError(
    404,
    '-1, Microsoft.SharePoint.Client.ResourceNotFoundException',
    `Cannot find resource for the request ${name}.`,
  );

export const missingList = (name: string, webUrl: string) =>
  odataError(404, '-1, System.ArgumentException', `List '${name}' does not exist at site with URL '${webUrl}'.`);

export const missingItem = () =>
  odataError(
    404,
    '-2130575338, System.ArgumentException',
    'Item does not exist. It may have been deleted by another user.',
  );

/** Permanent, although its status is 500. */
export const missingUser = () =>
  odataError(500, '-2146232832, Microsoft.SharePoint.SPException', 'User cannot be found.');

export const missingEntry = (what: string) =>
  odataError(404, '-2146232832, Microsoft.SharePoint.SPException', `${what} cannot be found.`);

export const invalidOperation = (message: string) =>
  odataError(400, '-2146232832, Microsoft.SharePoint.SPException', message);

export const badChangeToken = (status: 400 | 500, message: string) =>
  odataError(status, '-2146232832, Microsoft.SharePoint.SPException', message);

export const overThreshold = () =>
  odataError(
    500,
    '-2147024860, Microsoft.SharePoint.SPQueryThrottledException',
    'The attempted operation is prohibited because it exceeds the list view threshold.',
  );

export const missingSite = () => new Refusal(text(404, '404 FILE NOT FOUND'));

export const lockedSite = () => new Refusal(text(403, '403 FORBIDDEN'));

export const unauthenticated = (tenantId: string, message: string) =>
  new Refusal(text(401, message, { 'WWW-Authenticate': `Bearer realm="${tenantId}"` }));

export const throttledReply = ({ status, retryAfterSeconds }: Throttle): Reply =>
  text(status, status === 429 ? '429 TOO MANY REQUESTS' : '503 SERVICE UNAVAILABLE', {
    'Retry-After': String(retryAfterSeconds),
  });
