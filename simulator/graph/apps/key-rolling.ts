import { verify } from 'node:crypto';
import { z } from 'zod';
import { parseJsonBody } from '../../http/json-body';
import { json, noContent, type Reply } from '../../http/messages';
import type { Application } from '../../model/apps';
import { isInDate } from '../../model/key-credential';
import { graphError, invalidChange } from '../errors';
import { type GraphOperation, type GraphRoute, readBody } from '../operation';
import { applicationPath, findOwnApplication } from './find-application';
import { keyCredentialRow, keyCredentialSchema, readNewKey } from './key-credentials';
import { APP_WRITERS } from './permissions';

const PROOF_AUDIENCE = '00000002-0000-0000-c000-000000000000';
const MAX_PROOF_SECONDS = 600;
const CLOCK_TOLERANCE_SECONDS = 5;

const addSchema = z.strictObject({
  keyCredential: keyCredentialSchema,
  passwordCredential: z.null().optional(),
  proof: z.string(),
});
const removeSchema = z.strictObject({ keyId: z.guid().toLowerCase(), proof: z.string() });

export const KEY_ROLLING_ROUTES: GraphRoute[] = [
  { method: 'POST', path: applicationPath('/addKey'), handle: addKey },
  { method: 'POST', path: applicationPath('/removeKey'), handle: removeKey },
];

function addKey(operation: GraphOperation, address: string): Reply {
  const app = findOwnApplication(operation, address, APP_WRITERS);
  const { keyCredential, proof } = readBody(operation, addSchema);
  verifyProof(proof, app);
  const key = readNewKey(operation.tenant, keyCredential, app);
  operation.tenant.apps.replaceKeys(app, [...app.keys, key]);
  return json(200, keyCredentialRow(key));
}

function removeKey(operation: GraphOperation, address: string): Reply {
  const app = findOwnApplication(operation, address, APP_WRITERS);
  const { keyId, proof } = readBody(operation, removeSchema);
  verifyProof(proof, app);
  if (!app.keys.some((key) => key.keyId === keyId)) throw invalidChange('No credentials found to be removed.');
  app.keys = app.keys.filter((key) => key.keyId !== keyId);
  return noContent();
}

/** Not with jose, whose checks are asynchronous while an operation is not. */
function verifyProof(proof: string, app: Application): void {
  const refuse = (problem: string) =>
    graphError(401, 'Authentication_MissingOrMalformed', `Access Token missing or malformed. ${problem}`);
  const decode = <T>(part: string, schema: z.ZodType<T>) =>
    parseJsonBody(Buffer.from(part, 'base64url').toString(), schema, refuse);

  const [, header, payload, signature] = proof.match(/^([\w-]+)\.([\w-]+)\.([\w-]+)$/) ?? [];
  if (!header || !payload || !signature) throw refuse('The proof is not a JWT in base64url without padding.');
  decode(header, z.object({ alg: z.literal('RS256') }));
  const { nbf, exp } = decode(
    payload,
    z.object({ aud: z.literal(PROOF_AUDIENCE), iss: z.literal(app.objectId), nbf: z.number(), exp: z.number() }),
  );

  const now = Date.now() / 1000;
  if (now < nbf - CLOCK_TOLERANCE_SECONDS || now > exp || exp - nbf > MAX_PROOF_SECONDS) {
    throw refuse('The proof must be valid now, and for ten minutes at most.');
  }
  const [signed, mark] = [Buffer.from(`${header}.${payload}`), Buffer.from(signature, 'base64url')];
  if (!app.keys.some((key) => isInDate(key) && verify('sha256', signed, key.certificate.publicKey, mark))) {
    throw refuse('The proof is not signed with a valid certificate of the application.');
  }
}
