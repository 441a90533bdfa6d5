import { beforeAll, expect, test } from 'vitest';
import { listAuditEntries } from '@/server/audit/list-audit-entries';
import { addCustomer, eventually } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { setUpMail } from '@/server/testing/mail';
import { pdfText } from '@/server/testing/pdf-text';
import { addPerson } from '@/server/testing/people';
import { addReport, endedRun, fileOfRun } from '@/server/testing/reports';
import { plainSite, tenant } from '@/server/testing/tenant-parts';
import { deleteReport } from '../definitions/delete-report';
import { getReport } from '../definitions/get-report';
import { listReports } from '../definitions/list-reports';
import { updateReport } from '../definitions/update-report';
import { startDueReports } from '../schedule/start-due-reports';
import { generateReport } from './generate-report';
import { getReportRun } from './get-run';
import { listReportRuns } from './list-runs';
import { sendReport } from './send-report';
import { dismissReportRun, retryReportRun } from './settle-delivery';

const installation = testInstallation();
let mail: Awaited<ReturnType<typeof setUpMail>>;
let customer: Awaited<ReturnType<typeof addCustomer>>;

beforeAll(async () => {
  mail = await setUpMail(installation);
  customer = await addCustomer(installation, tenant([plainSite('hr')]));
  await customer.scan();
  await (await addCustomer(installation, tenant([plainSite('elsewhere')]))).scan();
});

const SHORT = { sections: ['urgent' as const] };
const send = async ({ id }: { id: string }) => endedRun(installation, await sendReport(installation.admin, { id }));

const auditedFailures = async (reportId: string, action = 'report_delivery_failed') =>
  (await listAuditEntries(installation.admin, { action })).items.filter(
    (entry) => entry.subject_id === reportId && entry.action === 'report_delivery_failed',
  );

test('a double click sends one mail, with the PDF of that customer alone', async () => {
  const { id, recipient } = await addReport(installation, { tenant_profile_id: customer.id });
  const clicks = await Promise.allSettled([1, 2].map(() => sendReport(installation.admin, { id })));
  expect(clicks.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: { code: 'conflict' } }]);

  const [started] = (await listReportRuns(installation.admin, { report_id: id })).items;
  const run = await endedRun(installation, { id: String(started?.id) });
  expect(run).toMatchObject({ status: 'sent', problem: null, needs_attention: false });
  const mails = await mail.received(recipient);
  expect(mails).toMatchObject([
    {
      attachments: [
        { name: `${customer.domain}_review_2020-01-01_2099-12-31.pdf`, bytes: await fileOfRun(installation, run) },
      ],
    },
  ]);
  const text = String(await pdfText(await fileOfRun(installation, run)));
  expect(text).toContain('plan.docx');
  expect(text).not.toContain('elsewhere');
});

test("a refused scheduled mail is tried four times, then waits, and a retry keeps its period and takes today's recipients", async () => {
  const { admin, db } = installation;
  const fields = {
    tenant_profile_id: customer.id,
    relative_period: 'yesterday',
    schedule_enabled: true,
    ...SHORT,
  } as const;
  const { id, recipient } = await addReport(installation, { ...fields, schedule_frequency: 'yearly' });
  const year = new Date().getUTCFullYear();
  await mail.refuse();
  await db
    .updateTable('reports')
    .set({ next_run_day: `${year}-01-01`, schedule_time: '00:00' })
    .where('id', '=', id)
    .execute();
  await startDueReports(db);

  const failed = await endedRun(installation, { id: String((await getReport(admin, { id })).last_run?.id) });
  expect(failed).toMatchObject({ status: 'failed', attempts: 4, needs_attention: true, problem: expect.any(String) });
  expect((await listReports(admin, { needs_attention: true })).items).toMatchObject([
    { id, last_error: failed.problem },
  ]);
  expect(await auditedFailures(id)).toMatchObject([{ after: { status: 'failed', recipients: [recipient] } }]);
  expect(await auditedFailures(id, 'report')).toHaveLength(1);

  await mail.register();
  await updateReport(admin, { id, schedule_recipients: ['successor@acme.example'] });
  const again = await endedRun(installation, await retryReportRun(admin, { id: failed.id }));
  expect(again).toMatchObject({ status: 'sent', period: { first_day: `${year - 1}-12-31` } });
  expect([await mail.received(recipient), await mail.received('successor@acme.example')]).toMatchObject([[], [{}]]);
  const file = await endedRun(installation, await generateReport(admin, { id, format: 'csv' }));
  expect(await getReport(admin, { id })).toMatchObject({
    last_run: { id: file.id },
    last_delivery: { id: again.id },
    last_error: null,
  });
  await expect(retryReportRun(admin, { id: failed.id })).rejects.toThrow('Test has already dealt');
  await expect(retryReportRun(admin, { id: again.id })).rejects.toThrow('not a delivery that failed');
});

test('a scheduled report on all customers does not follow a colleague out of the company', async () => {
  const { admin, db } = installation;
  const { email } = await addPerson(installation, 'viewer');
  const schedule_recipients = [email, 'auditor@outside.example'];
  const { id } = await addReport(installation, {
    ...SHORT,
    all_customers: true,
    schedule_enabled: true,
    schedule_frequency: 'yearly',
    schedule_time: '00:00',
    schedule_recipients,
    confirm_outside_recipients: true,
  });
  async function nextRun() {
    const next_run_day = `${new Date().getUTCFullYear()}-01-01`;
    await db.updateTable('reports').set({ next_run_day }).where('id', '=', id).execute();
    await startDueReports(db);
    return endedRun(installation, { id: String((await getReport(admin, { id })).last_run?.id) });
  }
  const named = expect.stringContaining(`to ${email}.`);

  await db.updateTable('users').set({ disabled_at: new Date() }).where('email', '=', email).execute();
  expect(await nextRun()).toMatchObject({ status: 'failed', needs_attention: true, problem: named });
  expect(await mail.received(email)).toEqual([]);

  await updateReport(admin, { id, name: 'Renamed' });
  await expect(updateReport(admin, { id, schedule_recipients })).rejects.toMatchObject({
    fields: { confirm_outside_recipients: named },
  });
  await updateReport(admin, { id, schedule_recipients, confirm_outside_recipients: true });
  expect(await nextRun()).toMatchObject({ status: 'sent' });
});

test('an unclear outcome waits for a person, who must confirm a resend or can let it be', async () => {
  const { admin } = installation;
  const report = await addReport(installation, { tenant_profile_id: customer.id, ...SHORT });
  await mail.misbehave('hang-up');
  const { id, ...run } = await send(report);
  expect(run).toMatchObject({ status: 'unknown', attempts: 1, needs_attention: true });
  expect(await auditedFailures(report.id)).toMatchObject([{ after: { status: 'unknown' } }]);

  await expect(retryReportRun(admin, { id })).rejects.toMatchObject({ fields: { confirm_resend: expect.any(String) } });
  expect(await getReportRun(admin, { id })).toMatchObject({ needs_attention: true });
  expect(await dismissReportRun(admin, { id })).toMatchObject({ needs_attention: false, settled_by: 'Test' });
  expect(await mail.received(report.recipient)).toHaveLength(1);
});

test('a delivery whose file cannot be made is tried four times, and sends nothing', async () => {
  const { db } = installation;
  const report = await addReport(installation, { tenant_profile_id: customer.id, ...SHORT });
  await db.schema.alterTable('logos').renameTo('logos_away').execute();
  const run = await send(report).finally(() => db.schema.alterTable('logos_away').renameTo('logos').execute());
  expect(run).toMatchObject({ status: 'failed', attempts: 4, file: null, problem: expect.stringContaining(run.id) });
  expect(await auditedFailures(report.id)).toHaveLength(1);
  expect(await mail.received(report.recipient)).toEqual([]);
});

test('deleting a report takes back a mail that waits for another attempt', async () => {
  const { admin, db } = installation;
  await installation.restartWorker({ MAIL_RETRY_BASE_DELAY_SEC: '3600' });
  const report = await addReport(installation, { tenant_profile_id: customer.id, ...SHORT });
  await mail.refuse();
  const { id } = await sendReport(admin, { id: report.id });
  await eventually(async () =>
    expect(await getReportRun(admin, { id })).toMatchObject({ status: 'sending', problem: expect.any(String) }),
  );
  await deleteReport(admin, { id: report.id });
  expect(await db.selectFrom('mails').select('id').where('status', '=', 'waiting').execute()).toEqual([]);
});
