import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Database } from '@/db/connect';
import type { Context } from '../access/use-case';
import { createWebhook } from '../alerts/webhooks/create-webhook';
import { openSecrets, setAddress } from '../alerts/webhooks/secrets';

const PATH = '/clearview-demo-receiver';

/**
 * Starts a receiver that takes whatever it is sent, for as long as this process runs, and returns its address.
 * Its port is another at every start, so a webhook that points at an earlier one is moved along.
 */
export async function connectSampleReceiver(db: Database) {
  const server = createServer((request, response) => request.resume().on('end', () => response.writeHead(204).end()));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;

  for (const { id } of await db.selectFrom('webhooks').select('id').where('format', '<>', 'mail').execute()) {
    const secrets = await openSecrets(db, id);
    if (secrets?.address.endsWith(PATH)) await db.transaction().execute((trx) => setAddress(trx, id, address));
  }
  return address;
}

export async function addSampleDestinations(context: Context, address: string, tenant_profile_ids: string[]) {
  await createWebhook(context, { name: 'Service desk', address, format: 'json', min_severity: 'medium' });
  const recipients = ['on-call@lighthouse.example'];
  await createWebhook(context, {
    name: 'On call',
    recipients,
    format: 'mail',
    min_severity: 'high',
    tenant_profile_ids,
  });
}
