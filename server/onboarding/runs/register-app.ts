import {
  applicationBy,
  findKey,
  readApplication,
  updateApplication,
  upsertApplication,
  withKey,
} from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import type { AppPurpose } from '@/server/clients/permissions';
import { isRemote } from '@/server/clients/remote-error';
import { shorterLifetime } from '@/server/connections/certificate-lifetimes';
import { selectConnection } from '@/server/tenants/connection';
import { addCertificate, findCredential } from '@/server/tenants/credentials';
import { type ConnectionRow, findOwnApp } from './own-apps';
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
  const existing = await findOwnApp(db, graph, connection);

  let credential = await findCredential(db, connection.id);
  for (;;) {
    if (!credential?.certificate_pem)
      credential = await run.change((trx) => addCertificate(trx, run.actor, connection.id));
    const { id: credentialId } = credential;
    const pem = String(credential.certificate_pem);
    const body = {
      keyCredentials: withKey(existing?.keyCredentials ?? [], pem),
      requiredResourceAccess: declared(existing?.requiredResourceAccess ?? [], wanted.roles),
    };
    try {
      if (existing) await run.patience.until(() => updateApplication(graph, existing.id, body));
      const app = existing ?? (await makeApp(run, graph, connection, { ...body, displayName: wanted.displayName }));
      const clientId = app.appId.toLowerCase();
      const made_client_ids = [...new Set([...connection.made_client_ids, ...(existing ? [] : [clientId])])];
      const entra_key_id = findKey(body.keyCredentials, pem)?.keyId;
      await run.change(async (trx) => {
        await trx
          .updateTable('connections')
          .set({ unverified_client_id: clientId, app_object_id: app.id, made_client_ids })
          .where('id', '=', connection.id)
          .execute();
        await trx.updateTable('credentials').set({ entra_key_id }).where('id', '=', credentialId).execute();
        await run.audit(trx, 'connection.app_registered', {
          purpose: wanted.purpose,
          client_id: clientId,
          existed: existing !== undefined,
        });
      });
      return clientId;
    } catch (error) {
      const days = shorterLifetime(error, pem);
      if (!days) throw error;
      credential = await run.change((trx) => addCertificate(trx, run.actor, connection.id, days));
    }
  }
}

/**
 * The unique name is the same for every try and every administrator, so an app that was made a moment ago is updated
 * rather than made again. A deleted app keeps its name, and only then is the next one used.
 */
async function makeApp({ patience }: Run, graph: Graph, { id, made_client_ids }: ConnectionRow, body: object) {
  const under = async (number: number) => {
    const uniqueName = `clearview-${id}-${number}`;
    const made = await patience.until(() =>
      upsertApplication(graph, uniqueName, { ...body, signInAudience: 'AzureADMyOrg' }),
    );
    return made ?? patience.until(() => readApplication(graph, applicationBy('uniqueName', uniqueName)));
  };
  const latest = Math.max(1, made_client_ids.length);
  return under(latest).catch((error) => {
    if (!isRemote(error, 'rejected') || !/uniqueName/i.test(error.answer.message ?? '')) throw error;
    return under(latest + 1);
  });
}
