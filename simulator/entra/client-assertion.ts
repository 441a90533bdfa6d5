import { createHash, type X509Certificate } from 'node:crypto';
import { errors, type JWSHeaderParameters, jwtVerify } from 'jose';
import { entraError } from './errors';

interface Expected {
  clientId: string;
  tokenEndpoint: string;
  certificate: X509Certificate | undefined;
}

// msal rounds `nbf`, which can put it a moment into the future.
const CLOCK_TOLERANCE_SECONDS = 5;

/** The `jti` must be there but may repeat: msal sends one assertion again and again until it expires. */
export async function verifyClientAssertion(assertion: string, expected: Expected): Promise<void> {
  const { payload } = await jwtVerify(assertion, (header) => registeredKey(header, expected.certificate), {
    algorithms: ['PS256', 'RS256'],
    audience: expected.tokenEndpoint,
    requiredClaims: ['exp', 'jti', 'iss', 'sub'],
    clockTolerance: CLOCK_TOLERANCE_SECONDS,
  }).catch((error) => {
    throw error instanceof errors.JOSEError ? asEntraError(error) : error;
  });

  if ([payload.iss, payload.sub].some((claim) => String(claim).toLowerCase() !== expected.clientId)) {
    throw entraError('assertionOfOtherApp', "The assertion's issuer and subject must both be the client_id.");
  }
}

function registeredKey(header: JWSHeaderParameters, certificate: X509Certificate | undefined) {
  const [named, hash] = header.alg === 'PS256' ? [header['x5t#S256'], 'sha256'] : [header.x5t, 'sha1'];
  const thumbprint = certificate && createHash(hash).update(certificate.raw).digest('base64url');
  if (!certificate || String(named).replace(/=+$/, '') !== thumbprint) {
    throw entraError('badSignature', 'The certificate that signed the client assertion is not registered on the app.');
  }
  const now = new Date();
  if (now < certificate.validFromDate || now > certificate.validToDate) {
    throw entraError('badSignature', 'The certificate that signed the client assertion is expired or not yet valid.');
  }
  return certificate.publicKey;
}

function asEntraError(error: errors.JOSEError) {
  const isAboutClaim = error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired;
  const claim = isAboutClaim && error.reason !== 'missing' ? error.claim : undefined;
  if (claim === 'exp' || claim === 'nbf') {
    return entraError('assertionOutOfDate', 'Client assertion is not within its valid time range.');
  }
  if (claim === 'aud') {
    return entraError('assertionForOtherAudience', "The assertion's audience is not this token endpoint.");
  }
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    return entraError('badSignature', 'Client assertion contains an invalid signature.');
  }
  return entraError('malformedAssertion', `The client assertion is invalid or malformed: ${error.message}.`);
}
