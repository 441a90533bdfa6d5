import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Context } from '../access/use-case';
import { createWebhook } from '../alerts/webhooks/create-webhook';
import { openSecrets, setAddress } from '../alerts/webhooks/secrets';

const PATH = '/clearview-demo-receiver';

/** Takes whatever it is sent, for as long as this process runs. Returns its address. */
export async function startSampleReceiver() {
  const server = createServer((request, response) => request.resume().on('end', () => response.writeHead(204).end()));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;
}

/** Call it before the scans whose findings the log of deliveries should show. */
export const addSampleWebhook = (context: Context, address: string) =>
  createWebhook(context, { name: 'Service desk', address, format: 'json', min_severity: 'high' });

/** The receiver has another port at every start. A webhook whose address somebody has changed is left alone. */
export async function reconnectSampleWebhook({ db }: Context, address: string) {
  for (const { id } of await db.selectFrom('webhooks').select('id').execute()) {
    const secrets = await openSecrets(db, id);
    if (secrets?.address.endsWith(PATH)) await db.transaction().execute((trx) => setAddress(trx, id, address));
  }
}
