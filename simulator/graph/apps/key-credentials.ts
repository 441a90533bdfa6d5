import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import type { Application } from '../../model/apps';
import { type KeyCredential, keyCredentialOf, outlives } from '../../model/key-credential';
import type { Tenant } from '../../model/tenant';
import { graphError, invalidChange } from '../errors';
import type { Row } from '../query';

const MAX_NAME_LENGTH = 90;
const DER_SEQUENCE = 0x30;

const instant = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

export const keyCredentialSchema = z.strictObject({
  type: z.literal('AsymmetricX509Cert'),
  usage: z.literal('Verify'),
  key: z.base64().nullish(),
  keyId: z.guid().toLowerCase().nullish(),
  displayName: z.string().nullish(),
  customKeyIdentifier: z.string().nullish(),
  startDateTime: instant.nullish(),
  endDateTime: instant.nullish(),
});

type WrittenKey = z.output<typeof keyCredentialSchema>;

/** The whole list that an app is to have. */
export function readKeyCredentials(tenant: Tenant, written: WrittenKey[], app?: Application): KeyCredential[] {
  const keys = written.map((entry) => {
    // A key that the app already has can be sent back as it was read, with or without its certificate.
    const kept = app?.keys.find(({ keyId }) => keyId === entry.keyId);
    if (!kept) return readNewKey(tenant, entry, app);
    if (entry.key && entry.key !== kept.certificate.raw.toString('base64')) {
      throw graphError(400, 'KeyNotUpdatable', 'Update to existing credential with KeyId is not allowed.');
    }
    return kept;
  });
  if (new Set(keys.map(({ keyId }) => keyId)).size < keys.length) throw invalidChange('Each keyId must be unique.');
  return keys;
}

export function readNewKey(tenant: Tenant, entry: WrittenKey, app?: Application): KeyCredential {
  const defaults = keyCredentialOf(parseCertificate(entry.key));
  const key: KeyCredential = {
    certificate: defaults.certificate,
    keyId: entry.keyId ?? defaults.keyId,
    displayName: (entry.displayName ?? defaults.displayName).slice(0, MAX_NAME_LENGTH),
    customKeyIdentifier: entry.customKeyIdentifier ?? defaults.customKeyIdentifier,
    start: entry.startDateTime ?? defaults.start,
    end: entry.endDateTime ?? defaults.end,
  };
  if (app?.keys.some(({ keyId }) => keyId === key.keyId)) throw invalidChange('Each keyId must be unique.');
  // A certificate's dates are whole seconds, and the instants that it was made from may not be.
  if (key.start < defaults.start || key.end.getTime() >= defaults.end.getTime() + 1000 || key.end <= key.start) {
    throw graphError(
      400,
      'KeyCredentialsInvalidEndDate',
      "The key credential's dates are not within its certificate's.",
    );
  }
  if (!app?.exemptFromPolicy && outlives(key, tenant.spec.behaviour.maxCertificateDays)) {
    const message = 'Credential lifetime exceeds the max value allowed as per assigned policy.';
    throw graphError(400, 'CredentialInvalidLifetimeAsPerAppPolicy', message);
  }
  return key;
}

function parseCertificate(base64: string | null | undefined): X509Certificate {
  const invalid = () => invalidChange("The key credential's key must be a public certificate, as DER in base64.");
  const bytes = Buffer.from(base64 ?? '', 'base64');
  if (bytes[0] !== DER_SEQUENCE) throw invalid();
  try {
    return new X509Certificate(bytes);
  } catch {
    throw invalid();
  }
}

export const keyCredentialRow = (key: KeyCredential, withKey = false): Row => ({
  keyId: key.keyId,
  type: 'AsymmetricX509Cert',
  usage: 'Verify',
  displayName: key.displayName,
  customKeyIdentifier: key.customKeyIdentifier,
  startDateTime: key.start.toISOString().replace('.000', ''),
  endDateTime: key.end.toISOString().replace('.000', ''),
  key: withKey ? key.certificate.raw.toString('base64') : null,
});
