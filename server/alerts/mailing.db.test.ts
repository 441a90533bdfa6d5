import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { DAY_MS, fromNow } from '../clock';
import { parseConfig } from '../config';
import { checkSight } from '../sight/check-sight';
import { createTenant } from '../tenants/create-tenant';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { interleave } from '../testing/interleave';
import { setUpMail } from '../testing/mail';
import { waitingMails } from '../testing/notices';
import { outboxOf } from '../testing/outbox';
import { library, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { deliverAlert } from './deliveries/deliver-alert';
import { getDelivery } from './deliveries/get-delivery';
import { createDelivery } from './deliveries/queue-delivery';
import { retryDelivery, retryFailedDeliveries } from './deliveries/retry-deliveries';
import { gatherAlertsOutsideScans } from './gather-alerts';
import { TEST_ALERT } from './messages/alert';
import { createWebhook } from './webhooks/create-webhook';
import { deleteWebhook } from './webhooks/delete-webhook';
import { getWebhook } from './webhooks/get-webhook';
import { listWebhooks } from './webhooks/list-webhooks';
import { updateWebhook } from './webhooks/update-webhook';

const installation = testInstallation();

const FIELDS = { name: 'On call', format: 'mail', min_severity: 'high' } as const;
const ADDRESS = 'http://localhost/never-called';

async function addDestination(tenant_profile_ids?: string[]) {
  const to = `${randomUUID()}@provider.example`;
  const { id } = await createWebhook(installation.admin, { ...FIELDS, recipients: to, tenant_profile_ids });
  return { id, to };
}

/** An alert about a new customer for a new destination, in an installation whose worker is stopped. */
async function pendingAlert() {
  const { admin, db } = installation;
  await installation.stopWorker();
  const mail = await setUpMail(installation);
  const { id: webhookId, to } = await addDestination();
  const customer = await createTenant(admin, { name: randomUUID() });
  const id = await db.transaction().execute((trx) => createDelivery(trx, webhookId, { ...TEST_ALERT, customer }));
  const row = () => db.selectFrom('webhook_deliveries').selectAll().where('id', '=', id).executeTakeFirst();
  const work = { db, settings: parseConfig({}), signal: new AbortController().signal };
  async function runJob() {
    const jobId = (await row())?.queue_job_id;
    if (jobId) await deliverAlert(work, { webhookId, deliveryId: id }, jobId);
  }
  return { mail, webhookId, to, customer, id, row, runJob };
}

const reaches = (id: string, expected: object) =>
  eventually(async () => expect(await getDelivery(installation.admin, { id })).toMatchObject(expected));

test('mail has recipients in place of an address, and needs mail to be set up', async () => {
  const { admin, db } = installation;
  await db.deleteFrom('mail_settings').execute();
  const recipients = 'Desk@provider.example; ann@provider.example';
  await expect(createWebhook(admin, { ...FIELDS, recipients })).rejects.toThrow('Mail is not set up');
  await setUpMail(installation);
  const refusals = [
    [{}, 'recipients'],
    [{ recipients: 'desk' }, 'recipients'],
    [{ recipients, address: ADDRESS }, 'address'],
    [{ format: 'slack' }, 'address'],
    [{ format: 'slack', address: ADDRESS, recipients }, 'recipients'],
  ] as const;
  for (const [fields, field] of refusals)
    await expect(createWebhook(admin, { ...FIELDS, ...fields })).rejects.toHaveProperty(['fields', field]);

  const { id } = await createWebhook(admin, { ...FIELDS, format: 'json', address: ADDRESS, enabled: false });
  expect(await updateWebhook(admin, { id, format: 'mail', recipients })).toMatchObject({
    host: null,
    recipients: ['desk@provider.example', 'ann@provider.example'],
  });
  expect(await db.selectFrom('webhook_secrets').select('id').where('webhook_id', '=', id).execute()).toEqual([]);
  expect((await listWebhooks(admin, { q: 'ann@' })).items).toMatchObject([{ id }]);
  await expect(updateWebhook(admin, { id, format: 'teams' })).rejects.toHaveProperty('fields.address');
  expect(await updateWebhook(admin, { id, format: 'teams', address: ADDRESS })).toMatchObject({
    host: 'localhost',
    recipients: null,
  });
});

test("a scan's findings arrive in one mail with links, and a refused rollover follows", async () => {
  const { db } = installation;
  const mail = await setUpMail(installation);
  const files = [sharedByLink(1, 'R&D', { audience: 'anyone' }), sharedByLink(2, 'mild', { audience: 'organization' })];
  const customer = await addCustomer(installation, tenant([site('hr', [library(files)])]));
  const { to } = await addDestination([customer.id]);
  await customer.scan();
  const { subject, html, inSentItems } = await mail.arrival(to);
  expect(inSentItems).toBe(true);
  const findings = db.selectFrom('findings').select('id').where('tenant_profile_id', '=', customer.id);
  const critical = await findings.where('severity', '=', 'critical').executeTakeFirstOrThrow();
  expect(subject).toMatch(/^\[Critical] 1 new finding at /);
  expect(html.match(/finding=[\w-]+/g)).toEqual([`finding=${critical.id}`]);
  expect(html).toContain('R&amp;D');

  // Renewal is tried from 45 days before the end, which is before a certificate is a finding by itself.
  const connection = db.selectFrom('connections').select('id').where('tenant_profile_id', '=', customer.id);
  await db
    .updateTable('credentials')
    .set({ expires_at: fromNow(44 * DAY_MS) })
    .where('connection_id', 'in', connection)
    .execute();
  await db
    .updateTable('connections')
    .set({ rollover_problem: 'Entra said no.' })
    .where('id', 'in', connection)
    .execute();
  await db.transaction().execute((trx) => checkSight(trx, customer.id));
  await gatherAlertsOutsideScans(db);
  expect(await mail.arrival(to, 2)).toMatchObject({
    subject: expect.stringContaining('[High] 1 new finding'),
    html: expect.stringContaining('is due for renewal. Entra said no.'),
  });
});

test.each(['mail_failed', 'mail_unclear'])(
  'after %s the destination is failing, until a person sends again',
  async (problem) => {
    const { admin, db } = installation;
    const mail = await setUpMail(installation);
    const destination = await addDestination();
    await (problem === 'mail_failed' ? mail.refuse() : mail.misbehave('fail-after'));
    const id = await db.transaction().execute((trx) => createDelivery(trx, destination.id, TEST_ALERT));
    await reaches(id, { status: 'failed', problem, attempts: 1, next_attempt_at: null });
    expect((await getWebhook(admin, { id: destination.id })).failing_since).not.toBeNull();
    const before = (await mail.received(destination.to)).length;

    await mail.register();
    await retryDelivery(admin, { id });
    await reaches(id, { status: 'delivered', problem: null, attempts: 2 });
    expect(await mail.received(destination.to)).toHaveLength(before + 1);
    expect((await getWebhook(admin, { id: destination.id })).failing_since).toBeNull();
  },
);

test('a mail that is still waiting follows its destination', async () => {
  const { admin } = installation;
  const { webhookId, to, id, runJob } = await pendingAlert();
  async function waitingAfterAttempt() {
    await Promise.all([runJob(), runJob()]);
    return (await waitingMails(installation, to)).map((mail) => mail.to);
  }
  expect(await waitingAfterAttempt()).toEqual([[to]]);
  await updateWebhook(admin, { id: webhookId, recipients: [to, 'ann@provider.example'] });
  expect(await waitingAfterAttempt()).toEqual([[to, 'ann@provider.example']]);
  await updateWebhook(admin, { id: webhookId, enabled: false });
  expect(await waitingAfterAttempt()).toEqual([]);
  await reaches(id, { status: 'failed', problem: 'switched_off', attempts: 0 });

  await updateWebhook(admin, { id: webhookId, enabled: true });
  await retryDelivery(admin, { id });
  expect(await waitingAfterAttempt()).toHaveLength(1);
  await deleteWebhook(admin, { id: webhookId });
  expect(await waitingMails(installation, to)).toEqual([]);
});

type Change = (id: string) => Promise<unknown>;
const change = (fields: object) => (id: string) => updateWebhook(installation.admin, { id, ...fields });
const forAnother: Change = async (id) =>
  change({ tenant_profile_ids: [(await createTenant(installation.admin, { name: randomUUID() })).id] })(id);

test.each<[string, Change, string[][]]>([
  ['gets other recipients', change({ recipients: 'new@provider.example' }), [['new@provider.example']]],
  ['is switched off', change({ enabled: false }), []],
  ['is given to another customer', forAnother, []],
  ['is deleted', (id) => deleteWebhook(installation.admin, { id }), []],
])('a mail that Exchange refuses while its destination %s follows that change', async (_, make, arrived) => {
  const { db } = installation;
  const { mail, webhookId, row, runJob } = await pendingAlert();
  const mails = db.selectFrom('mails').select('id').where('status', '=', 'waiting');
  await db.deleteFrom('mails').execute();
  await runJob();
  const mailId = String((await row())?.mail_id);
  const setStatus = (status: 'sending' | 'waiting') =>
    db.updateTable('mails').set({ status }).where('id', '=', mailId).execute();
  await setStatus('sending');
  await make(webhookId);
  await setStatus('waiting');

  const { runJobOf } = outboxOf(installation);
  await runJobOf(mailId);
  await runJob();
  for (const { id } of await mails.execute()) await runJobOf(id);
  expect((await mail.received()).map(({ to }) => to)).toEqual(arrived);
});

type Pending = Awaited<ReturnType<typeof pendingAlert>>;

test.each<[string, (alert: Pending) => Promise<unknown>, (alert: Pending) => Promise<unknown>]>([
  ['handed to the outbox', async () => {}, ({ runJob }) => runJob()],
  ['taken back', ({ runJob }) => runJob(), ({ webhookId }) => change({ name: 'Renamed' })(webhookId)],
  [
    'sent again',
    ({ id }) =>
      installation.db.updateTable('webhook_deliveries').set({ status: 'failed' }).where('id', '=', id).execute(),
    ({ webhookId }) => retryFailedDeliveries(installation.admin, { id: webhookId }),
  ],
])('a customer can be deleted while its alert is %s', async (_, prepare, act) => {
  const alert = await pendingAlert();
  const { id } = alert.customer;
  await prepare(alert);
  await interleave(
    installation,
    (trx) => trx.selectFrom('tenant_profiles').select('id').where('id', '=', id).forUpdate().execute(),
    () => act(alert),
    (trx) => trx.deleteFrom('tenant_profiles').where('id', '=', id).execute(),
  );
  expect(await waitingMails(installation, alert.to)).toEqual([]);
});
