import {
  type Application,
  applicationBy,
  findKey,
  readApplication,
  updateApplication,
  upsertApplication,
  withKey,
} from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import type { AppPurpose } from '@/server/clients/permissions';
import { undefinedIfMissing } from '@/server/clients/remote-error';
import { shorterLifetime } from '@/server/connections/certificate-lifetimes';
import { selectConnection } from '@/server/tenants/connection';
import { addCertificate, findCredential } from '@/server/tenants/credentials';
import type { Run } from './run';
import { declared, type Roles } from './wanted-roles';

export interface WantedApp {
  purpose: AppPurpose;
  displayName: string;
  roles: Roles;
}

/** Finds the customer's app or makes it, with Clearview's certificate on it. Returns its client id. */
export async function registerApp(run: Run, graph: Graph, wanted: WantedApp): Promise<string> {
  const { db } = run.work;
  const connection = await selectConnection(db, run.link.tenant_profile_id, wanted.purpose).executeTakeFirstOrThrow();
  // The same for every try and every administrator, and another once an earlier app has been lost.
  const uniqueName = `clearview-${connection.id}${connection.client_id ? `-after-${connection.client_id}` : ''}`;
  const existing = await findApp(graph, uniqueName, connection.client_id, connection.unverified_client_id);

  let credential = await findCredential(db, connection.id);
  for (;;) {
    if (!credential?.certificate_pem)
      credential = await run.change((trx) => addCertificate(trx, run.actor, connection.id));
    const { id: credentialId, certificate_pem } = credential;
    const pem = String(certificate_pem);
    try {
      const app = await write(run, graph, { ...wanted, uniqueName, existing, pem });
      await run.change(async (trx) => {
        await trx
          .updateTable('connections')
          .set({ unverified_client_id: app.appId, app_object_id: app.id })
          .where('id', '=', connection.id)
          .execute();
        await trx
          .updateTable('credentials')
          .set({ entra_key_id: app.keyId ?? null })
          .where('id', '=', credentialId)
          .execute();
        await run.audit(trx, 'connection.app_registered', {
          purpose: wanted.purpose,
          client_id: app.appId,
          existed: existing !== undefined,
        });
      });
      return app.appId;
    } catch (error) {
      const days = shorterLifetime(error, pem);
      if (!days) throw error;
      credential = await run.change((trx) => addCertificate(trx, run.actor, connection.id, days));
    }
  }
}

async function findApp(graph: Graph, uniqueName: string, clientId: string | null, enteredId: string | null) {
  const read = (path: string) => readApplication(graph, path).catch(undefinedIfMissing);
  const found =
    (clientId && (await read(applicationBy('appId', clientId)))) ||
    (await read(applicationBy('uniqueName', uniqueName)));
  if (found || !enteredId) return found;
  // Anyone who holds the link can type in an id. That app is ours only if it was given one of our certificates by hand.
  const entered = await read(applicationBy('appId', enteredId));
  return entered && { ...entered, unproven: true };
}

interface Writing extends WantedApp {
  uniqueName: string;
  existing: (Application & { unproven?: boolean }) | undefined;
  pem: string;
}

async function write(
  { patience }: Run,
  graph: Graph,
  { existing: found, uniqueName, displayName, roles, pem }: Writing,
) {
  const existing = found?.unproven && !findKey(found.keyCredentials, pem) ? undefined : found;
  const keyCredentials = withKey(existing?.keyCredentials ?? [], pem);
  const body = { keyCredentials, requiredResourceAccess: declared(existing?.requiredResourceAccess ?? [], roles) };
  if (existing) await patience.until(() => updateApplication(graph, existing.id, body));
  const app =
    existing ??
    (await patience.until(() =>
      upsertApplication(graph, uniqueName, { ...body, displayName, signInAudience: 'AzureADMyOrg' }),
    )) ??
    (await patience.until(() => readApplication(graph, applicationBy('uniqueName', uniqueName))));
  return { id: app.id, appId: app.appId.toLowerCase(), keyId: findKey(keyCredentials, pem)?.keyId };
}
