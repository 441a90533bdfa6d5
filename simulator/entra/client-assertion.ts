import { errors, type JWSHeaderParameters, jwtVerify } from 'jose';
import { isInDate, type KeyCredential, thumbprint } from '../model/key-credential';
import { entraError } from './errors';

interface Expected {
  clientId: string;
  tokenEndpoint: string;
  keys: KeyCredential[];
}

// msal rounds `nbf`, which can put it a moment into the future.
const CLOCK_TOLERANCE_SECONDS = 5;

/** The `jti` must be there but may repeat: msal sends one assertion again and again until it expires. */
export async function verifyClientAssertion(assertion: string, expected: Expected): Promise<KeyCredential> {
  const publicKey = (header: JWSHeaderParameters) => registeredKey(header, expected.keys).certificate.publicKey;
  const { payload, protectedHeader } = await jwtVerify(assertion, publicKey, {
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
  return registeredKey(protectedHeader, expected.keys);
}

export const unregisteredCertificate = () =>
  entraError('badSignature', 'The certificate that signed the client assertion is not registered on the app.');

function registeredKey(header: JWSHeaderParameters, keys: KeyCredential[]): KeyCredential {
  const hash = header.alg === 'PS256' ? 'sha256' : 'sha1';
  const named = String(hash === 'sha256' ? header['x5t#S256'] : header.x5t).replace(/=+$/, '');
  const key = keys.find(({ certificate }) => thumbprint(certificate, hash).toString('base64url') === named);
  if (!key) throw unregisteredCertificate();
  if (!isInDate(key)) {
    throw entraError('badSignature', 'The certificate that signed the client assertion is expired or not yet valid.');
  }
  return key;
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
