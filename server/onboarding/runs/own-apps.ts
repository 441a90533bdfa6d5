import type { Selectable } from 'kysely';
import type { Database } from '@/db/connect';
import type { Connections } from '@/db/schema';
import {
  type Application,
  applicationBy,
  deleteIfThere,
  findKey,
  principalOf,
  readApplication,
} from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { undefinedIfMissing } from '@/server/clients/remote-error';
import { Refusal } from './run';

/** An id can be typed in by an admin or by whoever holds a link. No app is changed or deleted on the strength of that. */

export type ConnectionRow = Selectable<Connections>;

/** Every app that this connection has had to do with, the most likely one first. */
export const clientIdsOf = ({ client_id, made_client_ids, unverified_client_id }: ConnectionRow) => [
  ...new Set([client_id, ...made_client_ids.toReversed(), unverified_client_id].filter((id) => id !== null)),
];

/** Clearview made it, or has signed in as it. */
export const isKnownAsOurs = (row: ConnectionRow, clientId: string) =>
  row.made_client_ids.includes(clientId) || (clientId === row.client_id && row.last_success_at !== null);

async function isOurs(db: Database, row: ConnectionRow, app: Application) {
  if (isKnownAsOurs(row, app.appId.toLowerCase())) return true;
  const credentials = await db
    .selectFrom('credentials')
    .select('certificate_pem')
    .where('connection_id', '=', row.id)
    .execute();
  return credentials.some(({ certificate_pem }) => certificate_pem && findKey(app.keyCredentials, certificate_pem));
}

const readApp = (graph: Graph, clientId: string) =>
  readApplication(graph, applicationBy('appId', clientId)).catch(undefinedIfMissing);

export async function findOwnApp(db: Database, graph: Graph, row: ConnectionRow) {
  for (const clientId of clientIdsOf(row)) {
    const app = await readApp(graph, clientId);
    if (app && (await isOurs(db, row, app))) return app;
  }
  return undefined;
}

/** Entra keeps a deleted app for 30 days, in which an administrator can restore it. One that is not there counts as deleted. */
export async function deleteOwnApps(db: Database, graph: Graph, row: ConnectionRow) {
  for (const clientId of clientIdsOf(row)) {
    const app = await readApp(graph, clientId);
    // An app that is registered in another tenant has only its principal here.
    if (!app && isKnownAsOurs(row, clientId)) await deleteIfThere(graph, principalOf(clientId));
    if (!app) continue;
    if (await isOurs(db, row, app)) await deleteIfThere(graph, `/applications/${app.id}`);
    else if (clientId === row.client_id) {
      const message = `The app with client id ${clientId} has never worked with Clearview and does not hold its certificate, so it was left alone. Ask your provider to check that id.`;
      throw new Refusal({ cause: 'other', message });
    }
  }
}
