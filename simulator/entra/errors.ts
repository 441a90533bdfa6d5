import { randomUUID } from 'node:crypto';
import { json, Refusal } from '../http/messages';

const FAILURES = {
  malformedAssertion: [50027, 400, 'invalid_request'],
  unsupportedGrant: [70003, 400, 'unsupported_grant_type'],
  unknownTenant: [90002, 400, 'invalid_request'],
  unknownResource: [500011, 400, 'invalid_resource'],
  unknownApp: [700016, 400, 'unauthorized_client'],
  assertionOfOtherApp: [700021, 401, 'invalid_client'],
  assertionForOtherAudience: [700023, 401, 'invalid_client'],
  assertionOutOfDate: [700024, 401, 'invalid_client'],
  badSignature: [700027, 401, 'invalid_client'],
  malformedTenant: [900023, 400, 'invalid_request'],
  missingParameter: [900144, 400, 'invalid_request'],
  badScope: [1002012, 400, 'invalid_scope'],
  disabledApp: [7000112, 400, 'unauthorized_client'],
  wrongSecret: [7000215, 401, 'invalid_client'],
  noCredential: [7000216, 401, 'invalid_client'],
} as const satisfies Record<string, [aadsts: number, status: number, oauthError: string]>;

export function entraError(failure: keyof typeof FAILURES, message: string): Refusal {
  const [code, status, error] = FAILURES[failure];
  const [traceId, correlationId] = [randomUUID(), randomUUID()];
  const timestamp = `${new Date().toISOString().slice(0, 19).replace('T', ' ')}Z`;
  const trace = `Trace ID: ${traceId} Correlation ID: ${correlationId} Timestamp: ${timestamp}`;
  return new Refusal(
    json(status, {
      error,
      error_description: `AADSTS${code}: ${message} ${trace}`,
      error_codes: [code],
      timestamp,
      trace_id: traceId,
      correlation_id: correlationId,
    }),
  );
}
