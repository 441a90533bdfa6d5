import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromNow, MINUTE_MS } from '../clock';
import { parseConfig } from '../config';
import { runDemoFixes } from '../demo/demo-fixes';
import { cancelScan } from '../scans/cancel-scan';
import { disconnectTenant } from '../tenants/disconnect-tenant';
import { eraseTenant } from '../tenants/erase-tenant';
import { apiWithRole } from '../testing/api';
import { fixableCustomer, resultsOf } from '../testing/fixes';
import { QUICK_SETTINGS, testInstallation } from '../testing/installation';
import { BOB, file, library, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { cancelFix } from './cancel-fix';
import { selectShare } from './items';
import { setFixPermission } from './permission';
import { previewFix } from './preview-fix';
import { runFix } from './run-fix';
import { startFix } from './start-fix';
import { beginWrite } from './write-log';

const installation = testInstallation();

const LINK = sharedByLink(1, 'a.docx', { kind: 'AnonymousView', audience: 'anyone' });
const GRANT = file(2, 'b.docx', [BOB, 'Read']);
const contents = (items = [LINK, GRANT]) => tenant([site('hr', [library(items)])]);
const statesOf = async (fixId: string) => (await resultsOf(installation, fixId)).map(({ state }) => state);

const auditOf = (customerId: string) =>
  installation.db
    .selectFrom('audit_entries')
    .select(['action', 'before', 'after'])
    .where('tenant_profile_id', '=', customerId)
    .where('action', 'like', 'fix.%')
    .orderBy('position')
    .execute();

async function timelineOf(findingId: string | undefined) {
  const events = installation.db.selectFrom('finding_events').select('kind').orderBy('id');
  return (await events.where('finding_id', '=', String(findingId)).execute()).map(({ kind }) => kind);
}

/** A fix of both findings that no worker has taken yet. The test plays the worker, or starts one. */
async function waitingFix() {
  const customer = await fixableCustomer(installation, contents());
  await installation.stopWorker();
  const { id } = await (await customer.preview('fitting')).start();
  const { db } = installation;
  const share = { fix_id: id, tenant_profile_id: customer.id };
  const work = { db, settings: parseConfig(QUICK_SETTINGS), signal: new AbortController().signal };

  async function dieDuringFirstWrite() {
    const item = await selectShare(db, share).executeTakeFirstOrThrow();
    const connection = db.selectFrom('connections').select('id').where('tenant_profile_id', '=', customer.id);
    await beginWrite(
      db,
      item,
      { inherits: false, grants: [], notes: [] },
      (await connection.executeTakeFirstOrThrow()).id,
    );
  }
  async function finish() {
    await installation.restartWorker();
    return statesOf(id);
  }
  return { id, customer, dieDuringFirstWrite, finish, deliver: () => runFix(work, share, randomUUID()) };
}

test('a fix is audited with before and after, is on the timeline, and leaves no link address behind', async () => {
  const customer = await fixableCustomer(installation, contents());
  const items = await (await customer.preview('fitting', 'a.docx')).run();
  const audit = await auditOf(customer.id);
  expect(audit).toMatchObject([
    { action: 'fix.allowed' },
    { action: 'fix.requested' },
    { action: 'fix.write_started' },
    {
      action: 'fix.write_ended',
      before: { action: 'delete_link', grants: [expect.stringContaining('Link for anyone')] },
      after: { grants: [], state: 'verifying' },
    },
  ]);
  const [finding] = await customer.findings('a.docx');
  expect(await timelineOf(finding?.id)).toEqual(['opened', 'fix_requested', 'fix_applied', 'resolved']);
  const stored = await installation.db.selectFrom('fix_items').selectAll().execute();
  expect(JSON.stringify([audit, items, stored])).not.toContain('simulated-link-secret');
});

test('a fix is refused while fixes are off, and once the facts have moved on', async () => {
  const { admin } = installation;
  const customer = await fixableCustomer(installation, contents());
  const preview = await customer.preview('fitting', 'b.docx');
  await setFixPermission(admin, { id: customer.id, allowed: false });
  await expect(preview.start()).rejects.toThrow('Fixes are off for this customer.');
  expect(await customer.preview('fitting')).toMatchObject({
    runnable_count: 0,
    customers_not_allowed: [{ id: customer.id }],
  });

  await setFixPermission(admin, { id: customer.id, allowed: true });
  expect((await customer.preview('fitting', 'b.docx')).digest).toBe(preview.digest);
  await customer.load(contents([LINK, file(2, 'b.docx', [BOB, 'Read'], ['site:Members', 'Read'])]));
  await customer.scan();
  await expect(preview.start()).rejects.toThrow('changed since this preview');
});

test('one fix spans customers, and a limited account sees only its own part', async () => {
  const { admin } = installation;
  const add = () => fixableCustomer(installation, contents([GRANT]));
  const [own, other, third] = await Promise.all([add(), add(), add()]);
  const finding_ids = [...(await own.findings()), ...(await other.findings())].map(({ id }) => id);
  const { digest } = await previewFix(admin, { finding_ids });
  const { id } = await startFix(admin, { finding_ids, digest });
  expect(await statesOf(id)).toEqual(['fixed', 'fixed']);

  const api = await apiWithRole(installation, 'operator', [own.id]);
  expect((await api('POST', '/api/fixes/preview', { finding_ids })).status).toBe(404);
  expect((await api('POST', '/api/fixes', { finding_ids, digest })).status).toBe(404);
  expect(await (await api('GET', '/api/fixes')).json()).toMatchObject({
    items: [{ id, item_count: 1, tenant_names: [own.domain] }],
  });
  expect(await (await api('GET', `/api/fixes/${id}/items`)).json()).toMatchObject({
    items: [{ tenant_profile_id: own.id }],
  });

  const stranger = await apiWithRole(installation, 'operator', [third.id]);
  expect((await stranger('GET', `/api/fixes/${id}`)).status).toBe(404);
  expect((await stranger('GET', `/api/fixes/${id}/items`)).status).toBe(404);
  expect((await stranger('POST', `/api/fixes/${id}/cancel`, {})).status).toBe(404);
});

test('a job that is delivered three times writes once, and no second fix takes its findings', async () => {
  const { customer, deliver, finish } = await waitingFix();
  await expect((await customer.preview('fitting')).start()).rejects.toThrow('Another fix');
  await Promise.all([deliver(), deliver()]);
  expect(await customer.findings()).toMatchObject([{ state: 'open' }, { state: 'open' }]);
  expect(await finish()).toEqual(['fixed', 'fixed']);
  expect(await customer.writes()).toHaveLength(2);
});

test.each([
  ['before', [LINK, GRANT], 'failed'],
  ['after', [file(1, 'a.docx'), GRANT], 'fixed'],
])('a worker that died just %s its write is followed by a read, never by a second write', async (_, items, state) => {
  const { customer, dieDuringFirstWrite, finish } = await waitingFix();
  await dieDuringFirstWrite();
  await customer.load(contents(items));
  expect(await finish()).toEqual([state, 'fixed']);
  expect(await customer.writes()).toMatchObject([{ path: expect.stringContaining('removeroleassignment') }]);
  expect((await auditOf(customer.id)).filter(({ action }) => action === 'fix.write_ended')).toHaveLength(2);
});

type Fault = (send: () => Promise<Response>) => Promise<Response>;
const throttled: Fault = async () => new Response('', { status: 429, headers: { 'retry-after': '0' } });
const badGateway: Fault = async () => new Response('', { status: 502 });
const answerLost: Fault = (send) => send().then(() => Promise.reject(new TypeError('fetch failed')));

test.each([
  ['loses its answer', [answerLost], 1, 'fixed'],
  ['meets a server error', [badGateway], 1, 'failed'],
  ['is throttled once', [throttled], 2, 'fixed'],
  ['stays throttled', [throttled, throttled, throttled], 3, 'failed'],
])('a write that %s is sent again only if it was surely not carried out', async (_, faults, tries, state) => {
  const customer = await fixableCustomer(installation, contents([GRANT]));
  const realFetch = fetch;
  let sent = 0;
  const network = vi.spyOn(globalThis, 'fetch').mockImplementation((url, request) => {
    const send = () => realFetch(url, request);
    const fault = String(url).includes('removeroleassignment') ? faults[sent++] : undefined;
    return fault ? fault(send) : send();
  });
  onTestFinished(() => network.mockRestore());
  expect(await (await customer.preview('fitting')).run()).toMatchObject([{ state }]);
  expect(sent).toBe(tries);
});

test("the demo's fixes delete a link and remove a grant", async () => {
  const customer = await fixableCustomer(installation, contents());
  await runDemoFixes(installation.admin, customer.id);
  expect(await customer.findings()).toMatchObject([{ resolution: 'removed' }, { resolution: 'removed' }]);
});

test('the worker itself checks that fixes are still allowed', async () => {
  const { customer, finish } = await waitingFix();
  await installation.db.deleteFrom('fix_permissions').where('tenant_profile_id', '=', customer.id).execute();
  expect(await finish()).toEqual(['cancelled', 'cancelled']);
  expect(await customer.writes()).toEqual([]);
});

test('cancelling stops what is not written, and what is written is still verified', async () => {
  const { id, customer, dieDuringFirstWrite, finish } = await waitingFix();
  await dieDuringFirstWrite();
  await customer.load(contents([file(1, 'a.docx'), GRANT]));
  await cancelFix(installation.admin, { id });
  expect(await finish()).toEqual(['fixed', 'cancelled']);
  expect(await timelineOf((await customer.findings('b.docx'))[0]?.id)).toEqual([
    'opened',
    'fix_requested',
    'fix_failed',
  ]);
});

test('without its rescan, a write is not reported as fixed', async () => {
  const { id, customer, deliver, finish } = await waitingFix();
  await deliver();
  const item = await selectShare(installation.db, {
    fix_id: id,
    tenant_profile_id: customer.id,
  }).executeTakeFirstOrThrow();
  await cancelScan(installation.admin, { id: String(item.scan_job_id) });
  expect(await finish()).toEqual(['unverified', 'unverified']);
});

test('a customer cannot be disconnected during a write, unless its worker is long gone', async () => {
  const { admin, db } = installation;
  const { id, customer, dieDuringFirstWrite, deliver, finish } = await waitingFix();
  await dieDuringFirstWrite();
  await expect(disconnectTenant(admin, { id: customer.id })).rejects.toThrow('A fix is changing');

  const longAgo = { write_started_at: fromNow(-10 * MINUTE_MS) };
  await db.updateTable('fix_items').set(longAgo).where('fix_id', '=', id).where('state', '=', 'writing').execute();
  await disconnectTenant(admin, { id: customer.id });
  expect(await finish()).toEqual(['unverified', 'cancelled']);
  expect((await auditOf(customer.id)).at(-1)).toMatchObject({
    action: 'fix.write_ended',
    after: { state: 'unverified' },
  });

  await eraseTenant(admin, { id: customer.id, confirm_name: customer.domain });
  await deliver();
  expect(await db.selectFrom('fix_items').select('id').where('fix_id', '=', id).execute()).toEqual([]);
  expect(await customer.writes()).toEqual([]);
});
