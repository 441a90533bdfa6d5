import { randomUUID } from 'node:crypto';
import { json, Refusal } from '../http/messages';

const FAILURES = {
  unknownRedirectUri: [50011, 400, 'invalid_request'],
  malformedAssertion: [50027, 400, 'invalid_request'],
  unknownAccount: [50034, 400, 'invalid_grant'],
  notMultiTenant: [50194, 400, 'invalid_request'],
  codeRedeemed: [54005, 400, 'invalid_grant'],
  notConsented: [65001, 400, 'invalid_grant'],
  declined: [65004, 400, 'access_denied'],
  unknownCode: [70000, 400, 'invalid_grant'],
  unsupportedGrant: [70003, 400, 'unsupported_grant_type'],
  unsupportedResponse: [70005, 400, 'unsupported_response_type'],
  codeExpired: [70008, 400, 'invalid_grant'],
  unknownScope: [70011, 400, 'invalid_scope'],
  unknownTenant: [90002, 400, 'invalid_request'],
  otherCloud: [90038, 400, 'invalid_request'],
  adminNeeded: [90094, 400, 'access_denied'],
  approvalNeeded: [90095, 400, 'access_denied'],
  unknownResource: [500011, 400, 'invalid_resource'],
  otherRedirectUri: [500112, 400, 'invalid_grant'],
  wrongVerifier: [501481, 400, 'invalid_grant'],
  badChallenge: [501491, 400, 'invalid_request'],
  codeOfOtherTenant: [700005, 400, 'invalid_grant'],
  unknownApp: [700016, 400, 'unauthorized_client'],
  assertionOfOtherApp: [700021, 401, 'invalid_client'],
  assertionForOtherAudience: [700023, 401, 'invalid_client'],
  assertionOutOfDate: [700024, 401, 'invalid_client'],
  badSignature: [700027, 401, 'invalid_client'],
  malformedTenant: [900023, 400, 'invalid_request'],
  missingParameter: [900144, 400, 'invalid_request'],
  crossCloudClient: [900382, 400, 'invalid_request'],
  badScope: [1002012, 400, 'invalid_scope'],
  disabledApp: [7000112, 400, 'unauthorized_client'],
  wrongSecret: [7000215, 401, 'invalid_client'],
  noCredential: [7000216, 401, 'invalid_client'],
  noPrincipal: [7000229, 401, 'invalid_client'],
} as const satisfies Record<string, [aadsts: number, status: number, oauthError: string]>;

/** Answers as JSON, unless the sign-in pages catch it to show it or to send it back to the app. */
export class EntraRefusal extends Refusal {
  readonly oauth: { error: string; error_description: string };

  constructor(status: number, oauth: EntraRefusal['oauth'], diagnostics: object) {
    super(json(status, { ...oauth, ...diagnostics }));
    this.oauth = oauth;
  }
}

export function entraError(failure: keyof typeof FAILURES, message: string): EntraRefusal {
  const [code, status, error] = FAILURES[failure];
  const [traceId, correlationId] = [randomUUID(), randomUUID()];
  const timestamp = `${new Date().toISOString().slice(0, 19).replace('T', ' ')}Z`;
  const trace = `Trace ID: ${traceId} Correlation ID: ${correlationId} Timestamp: ${timestamp}`;
  return new EntraRefusal(
    status,
    { error, error_description: `AADSTS${code}: ${message} ${trace}` },
    { error_codes: [code], timestamp, trace_id: traceId, correlation_id: correlationId },
  );
}

export const unknownApp = (clientId: string, directory: string) =>
  entraError('unknownApp', `Application '${clientId}' was not found in the directory '${directory}'.`);

export const wrongSecret = (clientId: string) =>
  entraError('wrongSecret', `Invalid client secret provided for app '${clientId}'.`);
