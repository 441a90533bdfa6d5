import { createPrivateKey, X509Certificate } from 'node:crypto';
import { z } from 'zod';
import type { AppCredential } from '../clients/tokens';
import { DAY_MS } from '../clock';
import { invalidField } from '../errors';
import { guid } from '../schemas';
import { clientSecret, cloud } from '../tenants/schemas';

/** Long enough to retry failed sites the next morning. */
export const ONE_OFF_LIFETIME_MS = DAY_MS;

const pem = z.string().max(32_000);

export const oneOffCredentialsSchema = z
  .strictObject({
    tenant_id: guid,
    client_id: guid,
    cloud: cloud.default('commercial'),
    certificate_pem: pem.optional(),
    private_key_pem: pem.optional(),
    client_secret: clientSecret.optional(),
  })
  .meta({ id: 'OneOffCredentials', description: 'For a scan without a profile. Erased after a day.' });

export type OneOffCredentials = z.output<typeof oneOffCredentialsSchema>;

function parsePem<Parsed>(field: string, text: string, parse: (pem: string) => Parsed, expected: string) {
  try {
    return parse(text.trim());
  } catch {
    throw invalidField(`credentials.${field}`, `This must be ${expected}.`);
  }
}

export function toAppCredential(given: OneOffCredentials): AppCredential {
  const { certificate_pem = '', private_key_pem = '', client_secret } = given;
  if (client_secret) {
    if (certificate_pem || private_key_pem) {
      throw invalidField('credentials.client_secret', 'Give a certificate or a secret, not both.');
    }
    return { kind: 'secret', secret: client_secret };
  }
  const certificate = parsePem(
    'certificate_pem',
    certificate_pem,
    (text) => new X509Certificate(text),
    'a certificate in PEM form, starting with BEGIN CERTIFICATE',
  );
  const key = parsePem(
    'private_key_pem',
    private_key_pem,
    createPrivateKey,
    'a private key in PEM form, without a password',
  );
  if (key.asymmetricKeyType !== 'rsa') throw invalidField('credentials.private_key_pem', 'Entra needs an RSA key.');
  if (!certificate.checkPrivateKey(key)) {
    throw invalidField('credentials.private_key_pem', 'This key does not belong to the certificate.');
  }
  // Written out again, so that a file holding both never puts its key in the certificate's unencrypted column.
  return {
    kind: 'certificate',
    certificatePem: certificate.toString(),
    privateKeyPem: key.export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}
