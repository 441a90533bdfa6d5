import { systemActor } from '../access/actor';
import { applicationBy, findKey, readApplication } from '../clients/applications';
import { addOwnKey, removeOwnKey } from '../clients/key-rolling';
import { openMicrosoft } from '../clients/microsoft';
import { keepRemote, RemoteError } from '../clients/remote-error';
import { log } from '../log';
import type { Work } from '../scans/source';
import { activatePendingCredential } from '../tenants/activate-pending-credential';
import { type CertificateCredential, describeCertificate } from '../tenants/certificates';
import { type Connection, loadConnection } from '../tenants/connection';
import { addCertificate, findCredential } from '../tenants/credentials';
import { isDueForRenewal, shorterLifetime } from './certificate-lifetimes';
import { Patience } from './patience';

const actor = systemActor('Certificate renewal');

/** Has the app add a new certificate to itself. The old one retires only once the new one has been given a token. */
export async function rollCertificate(work: Work, connection: Connection, old: CertificateCredential) {
  const { db, settings, signal } = work;
  const { graph } = openMicrosoft(db, connection, { settings, signal });
  const { objectId, oldKeyId } = await identify(work, connection, old);
  const newCertificate = (days: number) =>
    db.transaction().execute((trx) => addCertificate(trx, actor, connection.id, days));

  const waiting = await findCredential(db, connection.id, 'pending');
  const usable = waiting?.certificate_pem && !isDueForRenewal(waiting.certificate_pem);
  let next = usable ? waiting : await newCertificate(describeCertificate(old.certificatePem).validDays);
  while (!next.entra_key_id) {
    const pem = String(next.certificate_pem);
    try {
      const entra_key_id = await addOwnKey(graph, { ...old, objectId }, pem);
      next = await db
        .updateTable('credentials')
        .set({ entra_key_id })
        .where('id', '=', next.id)
        .returningAll()
        .executeTakeFirstOrThrow();
    } catch (error) {
      const days = shorterLifetime(error, pem);
      if (!days) throw error;
      next = await newCertificate(days);
    }
  }

  await new Patience(work).until(async () => {
    const refusal = await activatePendingCredential(db, actor, connection.id);
    if (refusal)
      throw new RemoteError('unavailable', `Entra took the new certificate, but gives no token for it. ${refusal}`);
  });
  if (oldKeyId) await removeOldKey(work, connection.id, objectId, oldKeyId);
}

/** Onboarding notes both ids. An app that was registered by hand has to ask for them. */
async function identify({ db, settings, signal }: Work, connection: Connection, old: CertificateCredential) {
  const known = await db
    .selectFrom('connections')
    .innerJoin('credentials', 'credentials.connection_id', 'connections.id')
    .select(['app_object_id', 'entra_key_id'])
    .where('credentials.id', '=', connection.credentialId)
    .executeTakeFirstOrThrow();
  if (known.app_object_id) return { objectId: known.app_object_id, oldKeyId: known.entra_key_id };
  const { graph } = openMicrosoft(db, connection, { settings, signal });
  const app = await readApplication(graph, applicationBy('appId', connection.clientId));
  return { objectId: app.id, oldKeyId: findKey(app.keyCredentials, old.certificatePem)?.keyId };
}

async function removeOldKey({ db, settings, signal }: Work, connectionId: string, objectId: string, keyId: string) {
  const connection = await loadConnection(db, connectionId);
  if (connection.credential.kind !== 'certificate') return;
  const { graph } = openMicrosoft(db, connection, { settings, signal });
  const err = await removeOwnKey(graph, { ...connection.credential, objectId }, keyId).catch(keepRemote);
  // Nobody holds its private key any more, and it expires within weeks.
  if (err) log.warn({ err, connectionId }, 'A retired certificate stays on its app');
}
