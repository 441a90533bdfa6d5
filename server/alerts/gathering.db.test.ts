import { afterEach, expect, test } from 'vitest';
import type { OperationInput } from '../api/handlers';
import type { Check, Failure } from '../findings/check';
import { examinationsOf } from '../findings/check';
import { reconcile } from '../findings/reconcile';
import { deleteScan } from '../scans/delete-scan';
import { endJob } from '../scans/end-job';
import type { JobStatus, Risk } from '../scans/vocabulary';
import { eraseTenant } from '../tenants/erase-tenant';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { startReceiver } from '../testing/receiver';
import { searchDatabase } from '../testing/search-database';
import { BOB, file, GUEST, library, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { listDeliveries } from './deliveries/list-deliveries';
import { gatherAlertsOutsideScans } from './gather-alerts';
import { createWebhook } from './webhooks/create-webhook';
import { updateWebhook } from './webhooks/update-webhook';

const installation = testInstallation({ worker: false });

afterEach(async () => {
  await installation.stopWorker();
  await installation.db.deleteFrom('webhooks').execute();
  await installation.db.deleteFrom('scan_jobs').execute();
});

async function addWebhook(address: string, fields: Partial<OperationInput<'createWebhook'>> = {}) {
  const { admin } = installation;
  const { id } = await createWebhook(admin, { name: 'Desk', address, format: 'json', min_severity: 'high', ...fields });
  const deliveries = async () => (await listDeliveries(admin, { webhook_id: id, order: 'asc' })).items;
  /** One line for each message. */
  const told = async () =>
    (await deliveries()).map(({ alert }) => alert.findings.map((one) => `${one.subject} ${one.reason}`).join(', '));
  return { id, deliveries, told };
}

test('a first scan sends one message, worst first, and an unchanged rescan none', async () => {
  using receiver = await startReceiver();
  const webhook = await addWebhook(receiver.address);
  await installation.restartWorker();
  const customer = await addCustomer(
    installation,
    tenant([
      site('hr', [library([file(1, 'guest.docx', [GUEST, 'Read']), file(2, 'bob.docx', [BOB, 'Read'])])]),
      site('sales', [library([sharedByLink(1, 'prices.xlsx', { audience: 'anyone' })])]),
    ]),
  );
  const scan = await customer.scan();
  await customer.scan();
  await eventually(async () => expect(await webhook.deliveries()).toMatchObject([{ status: 'delivered' }]));

  const link = expect.stringMatching(new RegExp(`/findings\\?customer=${customer.id}&finding=[\\w-]{36}$`));
  expect(receiver.requests.map(({ body }) => JSON.parse(body))).toMatchObject([
    {
      type: 'findings.new',
      data: {
        customer: { id: customer.id, name: customer.domain },
        scan: { id: scan.id, status: 'completed' },
        total: 2,
        counts: { critical: 1, high: 1, medium: 0, low: 0 },
        findings: [
          { severity: 'critical', subject: `${customer.origin}/sites/sales/Docs/prices.xlsx`, url: link },
          { severity: 'high', summary: 'Gus has Read on this file. They are a guest.', reason: 'opened', url: link },
        ],
        omitted: 0,
      },
    },
  ]);

  await eraseTenant(installation.admin, { id: customer.id, confirm_name: customer.domain });
  expect((await searchDatabase(installation.db))('prices.xlsx')).toBe(false);
});

const givenFailures: Check<Failure[]> = {
  ...{ id: 'sharepoint.given', title: 'Given', severity: null, why: '', fix: '' },
  failures: (failures) => failures,
  explainAbsence: () => 'removed',
};

/** A customer whose findings the test dictates. No worker runs, so nothing is sent. */
async function dictatedCustomer() {
  const { db } = installation;
  const customer = await addCustomer(installation, tenant([]));
  const area = { tenant_profile_id: customer.id, fact_set_id: null, place: null, place_title: null };
  const see = (severities: Record<string, Risk>, jobId?: string) => {
    const failures = Object.entries(severities).map(([key, severity]) => ({
      key,
      subject: key,
      summary: key,
      severity,
    }));
    return db
      .transaction()
      .execute((trx) => reconcile(trx, area, examinationsOf([givenFailures], failures), { jobId }));
  };
  const end = (jobId: string, status: JobStatus) => db.transaction().execute((trx) => endJob(trx, jobId, status));
  const settle = (severities: Record<string, Risk>) => see(severities).then(() => gatherAlertsOutsideScans(db));
  return { ...customer, see, end, settle };
}

test('a finding is sent when it opens, reopens or rises to the severity, and once while it stays open', async () => {
  using receiver = await startReceiver();
  const customer = await dictatedCustomer();
  await customer.settle({ old: 'high' });
  const webhook = await addWebhook(receiver.address);

  await customer.settle({ old: 'critical', a: 'high', b: 'medium' });
  await customer.settle({ a: 'low', b: 'critical' });
  await customer.settle({ a: 'critical' });
  await customer.settle({ a: 'critical', b: 'low', old: 'high' });
  await customer.settle({ a: 'critical', b: 'high', old: 'high' });
  expect(await webhook.told()).toEqual(['a opened', 'b rose', 'old reopened', 'b rose']);
});

test('a webhook hears only of its own customers, and not of the time when it was off', async () => {
  using receiver = await startReceiver();
  const [ours, theirs] = [await dictatedCustomer(), await dictatedCustomer()];
  const limited = await addWebhook(receiver.address, { tenant_profile_ids: [ours.id], min_severity: 'low' });
  const paused = await addWebhook(receiver.address, { enabled: false });
  await ours.see({ a: 'high', b: 'low' });
  await updateWebhook(installation.admin, { id: paused.id, enabled: true });
  await theirs.settle({ c: 'high' });
  expect([await limited.told(), await paused.told()]).toEqual([['a opened, b opened'], ['c opened']]);
});

test("a scan's findings wait for its end, however it ends and however often", async () => {
  using receiver = await startReceiver();
  const { db, admin } = installation;
  const customer = await dictatedCustomer();
  const webhook = await addWebhook(receiver.address);
  const { id } = await customer.start();

  await customer.see({ a: 'high', brief: 'high' }, id);
  await customer.see({ a: 'high', outside: 'high' });
  await Promise.all([gatherAlertsOutsideScans(db), gatherAlertsOutsideScans(db)]);
  expect(await webhook.told()).toEqual(['outside opened']);

  await customer.end(id, 'cancelled');
  await customer.see({ a: 'high', outside: 'high', b: 'high' }, id);
  await customer.end(id, 'failed');
  await deleteScan(admin, { id });
  await gatherAlertsOutsideScans(db);
  expect(await webhook.told()).toEqual(['outside opened', 'a opened', 'b opened']);
  expect((await webhook.deliveries()).map(({ alert }) => alert.scan?.status)).toEqual([
    undefined,
    'cancelled',
    'failed',
  ]);
});

test('thousands of findings make one message that counts them all', async () => {
  using receiver = await startReceiver();
  const customer = await dictatedCustomer();
  const webhook = await addWebhook(receiver.address);
  await customer.settle({
    ...Object.fromEntries(Array.from({ length: 2100 }, (_, i) => [`f${i}`, 'high'])),
    z: 'critical',
  });
  const [delivery, ...others] = await webhook.deliveries();
  expect(others).toEqual([]);
  expect(delivery?.alert).toMatchObject({ total: 2101, counts: { critical: 1, high: 2100 } });
  expect([delivery?.alert.findings.length, delivery?.alert.findings[0]?.subject]).toEqual([25, 'z']);
});
