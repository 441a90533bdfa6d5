import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { listAuditEntries } from '../audit/list-audit-entries';
import { updateSettings } from '../settings/update-settings';
import { apiWithRole } from '../testing/api';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { ANN, BOB, file, library, site, tenant } from '../testing/tenant-parts';
import { acceptFinding } from './accept-findings';
import { commentOnFinding } from './comment-on-findings';
import { listCheckSettings } from './list-check-settings';
import { listFindingEvents } from './list-finding-events';
import { listFindings } from './list-findings';
import { updateCheckSetting } from './update-check-setting';
import { withdrawAcceptance } from './withdraw-acceptances';

const installation = testInstallation();
const CHECK = 'sharepoint.added-permission';
const AGREED = { reason: 'Agreed', until: '2999-07-01' };

beforeAll(() => updateSettings(installation.admin, { time_zone: 'Europe/Amsterdam' }).then(() => {}));

const sharing = (...names: string[]) =>
  tenant([site('hr', [library(names.map((name, index) => file(index + 1, name, [BOB, 'Read'])))], { admins: [ANN] })]);

/** A customer with a low finding for each name. */
async function scanned(...names: string[]) {
  const customer = await addCustomer(installation, sharing(...names));
  await customer.scan();
  const list = (state: 'open' | 'accepted' | 'all') =>
    listFindings(installation.admin, { tenant_profile_id: customer.id, state, sort: 'subject', order: 'asc' });
  const ids = (await list('all')).items.map(({ id }) => id);
  // These totals come from the tallies, so they show whether each change was recorded.
  const totals = async () => ({ open: (await list('open')).total, accepted: (await list('accepted')).total });
  return { ...customer, ids, list, totals };
}

const auditOf = async (tenant_profile_id: string, action: string) =>
  (await listAuditEntries(installation.admin, { tenant_profile_id, action, order: 'asc' })).items;

test('a finding is accepted, given another date, commented on and opened again', async () => {
  const { admin } = installation;
  const customer = await scanned('a.docx');
  const [id = ''] = customer.ids;

  for (const [field, value] of [
    ['until', '2020-01-01'],
    ['until', '2999-02-30'],
    ['until', '2999-01-01T10:00:00'],
    ['reason', ' '],
    ['reason', 'a\0b'],
  ] as const) {
    const refused = acceptFinding(admin, { id, ...AGREED, [field]: value });
    await expect(refused).rejects.toMatchObject({ code: 'invalid', fields: { [field]: expect.any(String) } });
  }

  expect(await acceptFinding(admin, { id, ...AGREED })).toMatchObject({
    state: 'accepted',
    acceptance: { by: 'Test', reason: 'Agreed', until: '2999-06-30T22:00:00.000Z' },
  });
  await acceptFinding(admin, { id, reason: 'Longer', until: '2999-12-01T09:00:00+02:00' });
  await commentOnFinding(admin, { id, text: 'Asked Bob.\nNo answer.' });
  expect(await customer.totals()).toEqual({ open: 0, accepted: 1 });

  expect(await withdrawAcceptance(admin, { id })).toMatchObject({ state: 'open', acceptance: null });
  await expect(withdrawAcceptance(admin, { id })).rejects.toMatchObject({ code: 'conflict' });
  expect(await customer.totals()).toEqual({ open: 1, accepted: 0 });

  expect((await listFindingEvents(admin, { id })).items).toMatchObject([
    { kind: 'acceptance_withdrawn', state: 'open', actor_name: 'Test' },
    { kind: 'commented', state: 'accepted', text: 'Asked Bob.\nNo answer.' },
    { kind: 'accepted', text: 'Longer', accepted_until: '2999-12-01T07:00:00.000Z' },
    { kind: 'accepted', text: 'Agreed', accepted_until: '2999-06-30T22:00:00.000Z' },
    { kind: 'opened', actor_name: null, job_id: expect.any(String) },
  ]);
  expect(await auditOf(customer.id, 'finding')).toMatchObject([
    { action: 'finding.accepted', subject_id: id, before: { state: 'open' }, after: { reason: 'Agreed' } },
    { action: 'finding.accepted', before: { reason: 'Agreed' }, after: { reason: 'Longer' } },
    { action: 'finding.commented' },
    { action: 'finding.acceptance_withdrawn', after: { state: 'open', until: null } },
  ]);
});

test("a bulk action has a result for each finding, and finds another customer's missing", async () => {
  const [own, other] = await Promise.all([scanned('a.docx', 'b.docx'), scanned('c.docx')]);
  await own.load(sharing('a.docx'));
  await own.scan();
  const api = await apiWithRole(installation, 'operator', [own.id]);
  const ids = [...own.ids, ...other.ids, randomUUID()];
  async function outcomes(action: string, body: object = {}) {
    const { items } = await (await api('POST', `/api/findings/${action}`, { ids: [...ids, ids[0]], ...body })).json();
    expect(items).toMatchObject(ids.map((id) => ({ id })));
    return items.map(({ outcome }: { outcome: string }) => outcome).join(' ');
  }

  // Two at once must still count as one.
  for (const result of await Promise.all([outcomes('accept', AGREED), outcomes('accept', AGREED)]))
    expect(result).toBe('done refused not_found not_found');
  expect([await own.totals(), await other.totals()]).toEqual([
    { open: 0, accepted: 1 },
    { open: 1, accepted: 0 },
  ]);
  expect((await api('POST', `/api/findings/${own.ids[1]}/accept`, AGREED)).status).toBe(409);
  expect(await outcomes('comments', { text: 'Seen' })).toBe('done done not_found not_found');
  expect(await outcomes('withdraw')).toBe('done refused not_found not_found');
  expect(await own.totals()).toEqual({ open: 1, accepted: 0 });
});

test("a check's setting reaches the customer's findings without a scan", async () => {
  const { admin } = installation;
  const customer = await scanned('a.docx');
  const which = { id: customer.id, check_id: CHECK };
  const becomes = (finding: object) =>
    eventually(async () =>
      expect((await customer.list('all')).items).toMatchObject([{ id: customer.ids[0], ...finding }]),
    );

  await updateCheckSetting(admin, { ...which, severity: 'critical' });
  await becomes({ state: 'open', severity: 'critical' });
  await updateCheckSetting(admin, { ...which, enabled: false });
  await updateCheckSetting(admin, { ...which, enabled: false });
  await becomes({ state: 'resolved', resolution: 'no_longer_checked', fixed: false });
  const { items } = await listCheckSettings(admin, { id: customer.id });
  expect(items.filter(({ enabled }) => !enabled)).toMatchObject([{ id: CHECK, severity: 'critical' }]);

  await updateCheckSetting(admin, { ...which, enabled: true, severity: null });
  await becomes({ state: 'open', severity: 'low' });
  expect(await auditOf(customer.id, 'check')).toMatchObject([
    { before: { severity: null }, after: { check: CHECK, severity: 'critical' } },
    { before: { enabled: true }, after: { enabled: false } },
    { after: { enabled: true, severity: null } },
  ]);
  await expect(updateCheckSetting(admin, { ...which, check_id: 'no.such' })).rejects.toMatchObject({
    code: 'not_found',
  });
});
