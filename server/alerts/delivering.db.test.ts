import { createHmac, randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { afterEach, expect, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, setClock } from '../clock';
import { parseConfig } from '../config';
import { describeKeys } from '../secrets/key-rotation';
import { createTenant } from '../tenants/create-tenant';
import { apiWithRole } from '../testing/api';
import { captureLog } from '../testing/capture-log';
import { testInstallation } from '../testing/installation';
import { answerWith, RECEIVER_ANSWER, RECEIVER_PATH, startReceiver } from '../testing/receiver';
import { searchDatabase } from '../testing/search-database';
import { deliverAlert } from './deliveries/deliver-alert';
import { getDelivery } from './deliveries/get-delivery';
import { createDelivery } from './deliveries/queue-delivery';
import { retryDelivery, retryFailedDeliveries } from './deliveries/retry-deliveries';
import { getAlertStatus } from './get-alert-status';
import { TEST_ALERT } from './messages/alert';
import { pruneAlerts } from './prune';
import { createWebhook } from './webhooks/create-webhook';
import { getWebhook } from './webhooks/get-webhook';
import { renewSigningSecret } from './webhooks/renew-signing-secret';
import { updateWebhook } from './webhooks/update-webhook';

// The tests hand out the queue's jobs themselves, so that none has to wait for a back-off.
const installation = testInstallation({ worker: false });

afterEach(async () => {
  setClock();
  await installation.db.deleteFrom('webhooks').execute();
});

async function dueJob(deliveryId: string, WEBHOOK_ADDRESSES = 'loopback') {
  const { db } = installation;
  const row = await db
    .selectFrom('webhook_deliveries')
    .selectAll()
    .where('id', '=', deliveryId)
    .executeTakeFirstOrThrow();
  const work = { db, settings: parseConfig({ WEBHOOK_ADDRESSES }), signal: new AbortController().signal };
  return () => deliverAlert(work, { webhookId: row.webhook_id, deliveryId }, String(row.queue_job_id));
}

async function attempt(id: string, policy?: string) {
  await (await dueJob(id, policy))();
  return getDelivery(installation.admin, { id });
}

async function queuedAlert(address: string) {
  const { admin, db } = installation;
  const webhook = await createWebhook(admin, { name: 'Desk', address, format: 'json', min_severity: 'low' });
  const customer = await createTenant(admin, { name: randomBytes(4).toString('hex') });
  const id = await db.transaction().execute((trx) => createDelivery(trx, webhook.id, { ...TEST_ALERT, customer }));
  return { id, webhook };
}

test('the signature covers id, time and body, and a replaced secret signs for one more day', async () => {
  using receiver = await startReceiver();
  receiver.answer = answerWith(500);
  const { id, webhook } = await queuedAlert(receiver.address);
  async function expectSignedWith(...secrets: (string | null)[]) {
    await attempt(id);
    const { headers = {}, body } = receiver.requests.at(-1) ?? {};
    const signed = `${id}.${headers['webhook-timestamp']}.${body}`;
    const keys = secrets.map((secret) => Buffer.from(String(secret).replace('whsec_', ''), 'base64'));
    const signatures = keys.map((key) => `v1,${createHmac('sha256', key).update(signed).digest('base64')}`);
    expect(headers).toMatchObject({ 'webhook-id': id, 'webhook-signature': signatures.join(' ') });
    expect(headers['webhook-timestamp']).toMatch(/^\d{10}$/);
  }

  await expectSignedWith(webhook.signing_secret);
  const { signing_secret: renewed } = await renewSigningSecret(installation.admin, { id: webhook.id });
  await expectSignedWith(renewed, webhook.signing_secret);
  setClock(fromNow(25 * HOUR_MS));
  await expectSignedWith(renewed);
  expect(new Set(receiver.requests.map(({ body }) => body)).size).toBe(1);
});

test('retries back off and honour Retry-After, then the failure shows until it is mended by hand', async () => {
  using receiver = await startReceiver();
  const { admin } = installation;
  const { id, webhook } = await queuedAlert(receiver.address);
  for (const [retryAfter, least] of [
    [900, 900],
    [1, 60],
    [0, 300],
    [0, 1800],
    [0, 7200],
    [0, 18_000],
    [1e9, 86_400],
  ] as const) {
    receiver.answer = answerWith(503, { 'retry-after': String(retryAfter) });
    const before = Date.now();
    const { status, next_attempt_at } = await attempt(id);
    expect(status).toBe('waiting');
    expect(Date.parse(String(next_attempt_at))).toBeGreaterThanOrEqual(before + least * 1000);
    expect(Date.parse(String(next_attempt_at))).toBeLessThanOrEqual(Date.now() + least * 1100);
  }
  expect(await attempt(id)).toMatchObject({ status: 'failed', attempts: 8, problem: 'rejected', response_status: 503 });
  expect(await getWebhook(admin, { id: webhook.id })).toMatchObject({ failed_count: 1, last_delivered_at: null });
  expect(await getAlertStatus(admin, {})).toMatchObject({ failing_webhooks: 1 });

  await retryDelivery(admin, { id });
  expect(await attempt(id)).toMatchObject({ status: 'failed', attempts: 9 });
  receiver.answer = answerWith(204);
  expect(await retryFailedDeliveries(admin, { id: webhook.id })).toEqual({ deliveries: 1 });
  expect(await attempt(id)).toMatchObject({ status: 'delivered', attempts: 10, problem: null });
  expect(await getWebhook(admin, { id: webhook.id })).toMatchObject({ failed_count: 0, failing_since: null });
  await expect(retryDelivery(admin, { id })).rejects.toMatchObject({ code: 'conflict' });

  await pruneAlerts(installation.db);
  await getDelivery(admin, { id });
  setClock(fromNow(31 * DAY_MS));
  await pruneAlerts(installation.db);
  await expect(getDelivery(admin, { id })).rejects.toMatchObject({ code: 'not_found' });
});

test('two workers with the same job send once', async () => {
  using receiver = await startReceiver();
  const run = await dueJob((await queuedAlert(receiver.address)).id);
  await Promise.all([run(), run()]);
  await run();
  expect(receiver.requests).toHaveLength(1);
});

test('when a worker goes silent in an attempt, a job that is already queued takes over under the same id', async () => {
  using receiver = await startReceiver();
  const { id } = await queuedAlert(receiver.address);
  const arrived = new Promise<{ destroy(): void }>((resolve) => {
    receiver.answer = resolve;
  });
  const silent = attempt(id);
  const unanswered = await arrived;
  const queued = sql`select from pgboss.job join webhook_deliveries as delivery on queue_job_id = job.id where delivery.id = ${id}`;
  expect((await queued.execute(installation.db)).rows).toHaveLength(1);

  receiver.answer = answerWith(200);
  await attempt(id);
  unanswered.destroy();
  expect(await silent).toMatchObject({ status: 'delivered', attempts: 2 });
  expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id]);
});

test('nothing goes to an address that the setting no longer allows, or to a webhook that is off', async () => {
  using receiver = await startReceiver();
  const { id, webhook } = await queuedAlert(receiver.address);
  expect(await attempt(id, 'public')).toMatchObject({ status: 'failed', problem: 'address_refused' });
  await retryDelivery(installation.admin, { id });
  await updateWebhook(installation.admin, { id: webhook.id, enabled: false });
  expect(await attempt(id)).toMatchObject({ status: 'failed', problem: 'switched_off' });
  expect(receiver.connections).toBe(0);
});

test("a customer's alert is not sent once its webhook is for other customers only", async () => {
  using receiver = await startReceiver();
  const { admin } = installation;
  const { id, webhook } = await queuedAlert(receiver.address);
  const other = await createTenant(admin, { name: 'Other' });
  await updateWebhook(admin, { id: webhook.id, tenant_profile_ids: [other.id] });
  expect(await attempt(id)).toMatchObject({ status: 'failed', problem: 'customer_left_out' });
  expect(receiver.connections).toBe(0);

  const { customer } = (await retryDelivery(admin, { id })).alert;
  await updateWebhook(admin, { id: webhook.id, tenant_profile_ids: [other.id, String(customer?.id)] });
  expect(await attempt(id)).toMatchObject({ status: 'delivered' });
});

test("the address, the secret and the receiver's words are nowhere in clear, and key rotation finds the first two", async () => {
  using receiver = await startReceiver();
  receiver.answer = answerWith(403);
  const logged = captureLog();
  const api = await apiWithRole(installation, 'admin');
  const answers: string[] = [];
  async function call(method: string, path: string, body?: object) {
    answers.push(await (await api(method, path, body)).text());
    return JSON.parse(answers.at(-1) || '{}');
  }

  const fields = { name: 'Desk', format: 'slack', min_severity: 'high' };
  const refused = await call('POST', '/api/webhooks', {
    ...fields,
    address: `https://hooks.example.test${RECEIVER_PATH}`,
  });
  expect(refused.error.fields).toEqual({ address: expect.stringContaining('only to its own machine') });
  const { id, ...created } = await call('POST', '/api/webhooks', { ...fields, address: receiver.address });
  expect(created).toMatchObject({ host: `127.0.0.1:${receiver.port}`, signing_secret: null });
  const { signing_secret } = await call('PATCH', `/api/webhooks/${id}`, { format: 'json', address: receiver.address });
  const delivery = await call('POST', `/api/webhooks/${id}/test`);
  expect(await attempt(delivery.id)).toMatchObject({ status: 'failed', attempts: 1, response_status: 403 });
  for (const path of ['webhooks', 'webhook-deliveries', 'audit-entries']) await call('GET', `/api/${path}`);

  const isStored = await searchDatabase(installation.db);
  const shown = [...answers, ...logged].join('\n');
  expect([RECEIVER_PATH, RECEIVER_ANSWER, signing_secret].filter(isStored)).toEqual([]);
  expect([RECEIVER_PATH, RECEIVER_ANSWER, signing_secret].map((text) => shown.split(text).length - 1)).toEqual([
    0, 0, 1,
  ]);
  expect(await describeKeys(installation.db)).toMatchObject([{ secrets: 2 }]);

  await call('DELETE', `/api/webhooks/${id}`);
  const audited = await installation.db
    .selectFrom('audit_entries')
    .select('action')
    .where('subject_id', '=', id)
    .execute();
  expect(audited.map(({ action }) => action).sort()).toEqual(
    ['created', 'deleted', 'tested', 'updated'].map((verb) => `webhook.${verb}`),
  );
});
