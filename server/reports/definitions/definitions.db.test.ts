import { afterEach, beforeAll, expect, test } from 'vitest';
import type { OperationInput } from '@/server/api/handlers';
import { listAuditEntries } from '@/server/audit/list-audit-entries';
import { setClock } from '@/server/clock';
import { updateSettings } from '@/server/settings/update-settings';
import { createTenant } from '@/server/tenants/create-tenant';
import { deleteTenant } from '@/server/tenants/delete-tenant';
import { eraseTenant } from '@/server/tenants/erase-tenant';
import { apiWithRole } from '@/server/testing/api';
import { testInstallation } from '@/server/testing/installation';
import { interleave } from '@/server/testing/interleave';
import { setUpMail } from '@/server/testing/mail';
import { addPerson } from '@/server/testing/people';
import { periodOfDays } from '../periods/period';
import { generateReport } from '../runs/generate-report';
import { listReportRuns } from '../runs/list-runs';
import { sendReport } from '../runs/send-report';
import { startRun } from '../runs/start-run';
import { copyReport } from './copy-report';
import { createReport } from './create-report';
import { getReport } from './get-report';
import { listCopyTargets } from './list-copy-targets';
import { listReports } from './list-reports';
import { loadReport, lockReport } from './report-queries';
import { updateReport } from './update-report';

const installation = testInstallation({ worker: false });
let mailbox: string;

beforeAll(async () => {
  await updateSettings(installation.admin, { time_zone: 'Europe/Amsterdam' });
  ({ mailbox } = await setUpMail(installation));
});
afterEach(() => setClock());

type Fields = Partial<OperationInput<'createReport'>>;

const addCustomer = async (name = 'Acme') => (await createTenant(installation.admin, { name })).id;
const define = (fields: Fields) => createReport(installation.admin, { name: 'Review', ...fields });
const refusal = (field: string, text: string) => ({ fields: { [field]: expect.stringContaining(text) } });

test('a name and a customer are enough, and an edit keeps what it does not name', async () => {
  setClock(new Date('2027-03-10T09:00Z'));
  const report = await define({ tenant_profile_id: await addCustomer() });
  expect(report).toMatchObject({ period_type: 'relative', period: { first_day: '2027-02-01' }, next_run_at: null });

  await updateReport(installation.admin, { id: report.id, language: 'fr', email_body_template: '<p>{period}</p>' });
  const schedule = { schedule_enabled: true, schedule_recipients: 'ann@acme.example;\nbob@acme.example' };
  expect(await updateReport(installation.admin, { id: report.id, ...schedule })).toMatchObject({
    language: 'fr',
    email_body_template: '<p>{period}</p>',
    schedule_recipients: ['ann@acme.example', 'bob@acme.example'],
    next_run_at: '2027-04-01T06:00:00.000Z',
    next_run_period: { first_day: '2027-03-01', last_day: '2027-03-31' },
  });
});

test.each([
  ['2027-03-01', '2027-03-31'],
  ['2027-02-28T23:00:00Z', '2027-03-31T22:00:00Z'],
  ['2027-03-01T15:00:00+01:00', '2027-03-31T00:01:00+02:00'],
])('%s to %s is the whole of March', async (period_start, period_end) => {
  expect(await define({ tenant_profile_id: await addCustomer(), period_start, period_end })).toMatchObject({
    period_type: 'custom',
    relative_period: null,
    period_start: '2027-03-01',
    period_end: '2027-03-31',
    period: { start: '2027-02-28T23:00:00.000Z', end: '2027-03-31T22:00:00.000Z' },
  });
});

test.each<[Fields, string, string]>([
  [{ period_type: 'custom', period_start: '2027-03-01' }, 'period_end', 'needs a last day'],
  [{ period_start: '2027-03-02', period_end: '2027-03-01' }, 'period_end', 'before the first'],
  [{ period_start: '0001-01-01', period_end: '2027-03-01' }, 'period_start', '2000 to 2999'],
  [{ period_start: '2027-03-01', relative_period: 'yesterday' }, 'period_type', 'both'],
  [{ schedule_enabled: true }, 'schedule_recipients', 'at least one'],
  [{ schedule_recipients: 'ann@acme.example, bob@acme' }, 'schedule_recipients', '"bob@acme"'],
  [{ schedule_time: '24:00' }, 'schedule_time', '08:00'],
  [{ schedule_day_of_week: 7 }, 'schedule_day_of_week', '0 to 6'],
  [{ sections: [] }, 'sections', 'at least one'],
  [{ email_body_template: '{custmer_name}' }, 'email_body_template', '{custmer_name}'],
  [{ all_customers: true }, 'tenant_profile_id', 'only one'],
  [{ tenant_profile_id: null }, 'tenant_profile_id', 'Choose the customer'],
])('%j is refused', async (fields, field, text) => {
  await expect(define({ tenant_profile_id: await addCustomer(), ...fields })).rejects.toMatchObject(
    refusal(field, text),
  );
});

test('a copy has no recipients and no schedule, and a report cannot move to another customer', async () => {
  const [first, second] = [await addCustomer(), await addCustomer('Birch')];
  const schedule = { schedule_enabled: true, schedule_day_of_month: 5, schedule_recipients: ['ann@acme.example'] };
  const { id } = await define({ tenant_profile_id: first, language: 'nl', relative_period: 'last_week', ...schedule });
  expect((await copyReport(installation.admin, { id, tenant_profile_ids: [second] })).items).toMatchObject([
    {
      tenant_names: ['Birch'],
      language: 'nl',
      relative_period: 'last_week',
      schedule_day_of_month: 5,
      schedule_enabled: false,
      schedule_recipients: [],
      next_run_at: null,
    },
  ]);
  for (const move of [{ tenant_profile_id: second }, { tenant_profile_ids: [first, second] }, { all_customers: true }])
    await expect(updateReport(installation.admin, { id, ...move })).rejects.toMatchObject(
      refusal('tenant_profile_id', 'stays'),
    );
});

test('copies keep the name and the template unless they are given others', async () => {
  const { admin } = installation;
  const [first, second] = [await addCustomer(), await addCustomer('Birch')];
  const original = { name: 'Review of Acme', email_body_template: '<p>Dear Acme</p>' };
  const { id } = await define({ tenant_profile_id: first, ...original });
  const to = { id, tenant_profile_ids: [second] };
  const neutral = { name: 'Review', email_body_template: null };

  expect((await copyReport(admin, to)).items).toMatchObject([original]);
  expect((await copyReport(admin, { ...to, ...neutral })).items).toMatchObject([neutral]);
  await expect(copyReport(admin, { ...to, email_body_template: '{nickname}' })).rejects.toMatchObject(
    refusal('email_body_template', '{nickname}'),
  );
  expect(await getReport(admin, { id })).toMatchObject(original);

  const { items } = await listCopyTargets(admin, { id });
  expect(items.filter((customer) => [first, second].includes(customer.id))).toEqual([
    { id: second, name: 'Birch', report_names: ['Review', 'Review of Acme'] },
  ]);
});

test('a report on several customers goes outside only when that is confirmed', async () => {
  const { admin } = installation;
  const tenant_profile_ids = [await addCustomer(), await addCustomer()];
  const staff = await addPerson(installation, 'viewer');
  const contact = await addPerson(installation, 'viewer', tenant_profile_ids.slice(0, 1));
  const inside = [mailbox.replace(/.*@/, 'colleague@'), staff.email];
  const warning = refusal('confirm_outside_recipients', `to ${contact.email}.`);

  const { id } = await define({ tenant_profile_ids, schedule_recipients: inside });
  const schedule_recipients = [...inside, contact.email];
  await expect(define({ all_customers: true, schedule_recipients })).rejects.toMatchObject(warning);
  await expect(updateReport(admin, { id, schedule_recipients })).rejects.toMatchObject(warning);
  await updateReport(admin, { id, schedule_recipients, confirm_outside_recipients: true });
  expect(await updateReport(admin, { id, name: 'Renamed', tenant_profile_ids })).toMatchObject({
    outside_recipients: [contact.email],
  });

  const wider = [...tenant_profile_ids, await addCustomer()];
  await expect(updateReport(admin, { id, tenant_profile_ids: wider })).rejects.toMatchObject(warning);
  await expect(updateReport(admin, { id, all_customers: true })).rejects.toMatchObject(warning);
  await expect(sendReport(admin, { id })).rejects.toMatchObject(warning);
  expect(await sendReport(admin, { id, confirm_outside_recipients: true })).toMatchObject({ status: 'queued' });
});

test('a limited account reaches a report, and a file, only when it sees every customer in it', async () => {
  const { admin } = installation;
  const [a, b, hidden] = [await addCustomer(), await addCustomer(), await addCustomer()];
  const api = await apiWithRole(installation, 'reporter', [a, b]);
  const status = async (...request: Parameters<typeof api>) => (await api(...request)).status;
  const own = await define({ tenant_profile_ids: [a, b] });
  const wide = await define({ tenant_profile_ids: [a, hidden] });
  const others = [wide, await define({ all_customers: true }), await define({ tenant_profile_id: hidden })];

  expect((await (await api('GET', '/api/reports')).json()).items).toMatchObject([{ id: own.id }]);
  for (const { id } of others) expect(await status('POST', `/api/reports/${id}/generate`)).toBe(404);
  expect(await status('POST', '/api/reports', { name: 'x', tenant_profile_ids: [a, hidden] })).toBe(404);
  expect(await status('POST', '/api/reports', { name: 'x', all_customers: true })).toBe(403);
  expect(await status('PATCH', `/api/reports/${own.id}`, { all_customers: true })).toBe(403);
  expect(await status('POST', `/api/reports/${own.id}/copy`, { tenant_profile_ids: [hidden] })).toBe(404);
  const targets = await api('GET', `/api/reports/${own.id}/copy-targets`);
  expect(await targets.json()).toMatchObject({ items: [a, b].toSorted().map((id) => ({ id })) });

  const earlier = await generateReport(admin, { id: wide.id });
  await updateReport(admin, { id: wide.id, tenant_profile_ids: [a, b] });
  expect(await (await api('GET', `/api/reports/${wide.id}`)).json()).toMatchObject({ id: wide.id, last_run: null });
  expect(await status('GET', `/api/report-runs/${earlier.id}/file`)).toBe(404);
});

test("a customer's own reports go with it, and erasing it takes the files of shared ones too", async () => {
  const { admin } = installation;
  const [deleted, erased, staying] = [await addCustomer(), await addCustomer('Gone'), await addCustomer('Stays')];
  const own = await define({ tenant_profile_id: deleted });
  const shared = await define({ tenant_profile_ids: [deleted, erased, staying] });
  await generateReport(admin, { id: shared.id });

  await deleteTenant(admin, { id: deleted });
  await expect(getReport(admin, { id: own.id })).rejects.toMatchObject({ code: 'not_found' });
  expect(await listReportRuns(admin, { report_id: shared.id })).toMatchObject({ total: 1 });
  await eraseTenant(admin, { id: erased, confirm_name: 'Gone' });
  expect(await getReport(admin, { id: shared.id })).toMatchObject({ tenant_names: ['Stays'], last_run: null });
});

test('erasing a customer takes turns with work on its report, and leaves nothing of that work', async () => {
  const { admin, db } = installation;
  const erased = await addCustomer('Gone');
  const own = await define({ tenant_profile_id: erased });
  const shared = await define({ tenant_profile_ids: [erased, await addCustomer()] });
  const { id: runId } = await generateReport(admin, { id: own.id });
  const delivery = { trigger: 'send', period: periodOfDays('2020-01-01', '2020-01-31', 'UTC') } as const;

  await interleave(
    installation,
    (trx) => lockReport(trx, admin.actor, own.id),
    () => eraseTenant(admin, { id: erased, confirm_name: 'Gone' }),
    async (trx) => {
      await trx.updateTable('report_runs').set({ status: 'failed' }).where('id', '=', runId).execute();
      for (const { id } of [own, shared])
        await startRun(trx, admin.actor, await loadReport(trx, admin.actor, id), delivery);
    },
  );
  expect(await listReportRuns(admin, { report_id: shared.id })).toMatchObject({ total: 0 });
  const details = db.selectFrom('audit_entries').select('after').where('subject_id', '=', own.id);
  expect(await details.execute()).toEqual(Array(3).fill({ after: null }));
});

test('a report on all customers leaves out those that came after its period', async () => {
  const { admin, db } = installation;
  async function customersIn(period_end: string) {
    const report = await define({ all_customers: true, period_start: '2001-01-01', period_end });
    const { id } = await generateReport(admin, { id: report.id });
    const run = db.selectFrom('report_runs').select('tenant_profile_ids').where('id', '=', id);
    return (await run.executeTakeFirstOrThrow()).tenant_profile_ids;
  }
  setClock(new Date('2001-02-28T23:30+01:00'));
  const early = await addCustomer('Early');
  setClock(new Date('2001-03-01T00:30+01:00'));
  const late = await addCustomer('Late');
  expect(await customersIn('2001-02-28')).toEqual([early]);
  expect(await customersIn('2001-03-01')).toEqual([early, late]);
  expect(await customersIn('2001-01-31')).toEqual(expect.arrayContaining([early, late]));
});

test('a report cannot be left without customers', async () => {
  const { id } = await define({ all_customers: true });
  await expect(updateReport(installation.admin, { id, all_customers: false })).rejects.toMatchObject(
    refusal('tenant_profile_ids', 'Name the customers'),
  );
});

test('the audit log shows that a template changed, without holding it', async () => {
  const { id } = await define({ tenant_profile_id: await addCustomer(), email_body_template: 'x'.repeat(90_000) });
  await updateReport(installation.admin, { id, email_body_template: 'Hello' });
  expect((await listAuditEntries(installation.admin, { action: 'report.updated' })).items).toContainEqual(
    expect.objectContaining({
      before: expect.objectContaining({ email_body_template: expect.stringMatching(/^90000 characters, SHA-256/) }),
      after: expect.objectContaining({ email_body_template: expect.stringMatching(/^5 characters, SHA-256/) }),
    }),
  );
});

test('the list searches, filters and sorts', async () => {
  const tenant_profile_id = await addCustomer('Listed');
  const schedule = { tenant_profile_id, schedule_enabled: true, schedule_recipients: ['cfo@listed.example'] };
  setClock(new Date('2027-03-10T09:00Z'));
  await define({ tenant_profile_id, name: 'a: by hand' });
  await define({ ...schedule, name: 'B: yearly', schedule_frequency: 'yearly' });
  await define({ ...schedule, name: 'c: weekly', schedule_frequency: 'weekly' });
  const initials = async (query: OperationInput<'listReports'>) =>
    (await listReports(installation.admin, query)).items.map(({ name }) => name[0]).join('');

  expect(await initials({ q: 'listed' })).toBe('aBc');
  expect(await initials({ q: 'cfo@' })).toBe('Bc');
  expect(await initials({ tenant_profile_id, sort: 'next_run' })).toBe('cBa');
  expect(await initials({ tenant_profile_id, schedule_enabled: false })).toBe('a');
});
