import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { parseConfig } from '@/server/config';
import { createTenant } from '@/server/tenants/create-tenant';
import { eventually } from '@/server/testing/customer';
import { QUICK_SETTINGS, testInstallation } from '@/server/testing/installation';
import { interleave } from '@/server/testing/interleave';
import { setUpMail } from '@/server/testing/mail';
import { addReport, endedRun } from '@/server/testing/reports';
import { spawnWorker } from '@/server/testing/worker-process';
import { startWorker } from '@/server/worker/start-worker';
import { lockReport } from '../definitions/report-queries';
import { getReportRun } from './get-run';
import { listReportRuns } from './list-runs';
import { makeReport } from './make-report';
import { sendReport } from './send-report';

const installation = testInstallation({ worker: false });
const settings = parseConfig(QUICK_SETTINGS);
let mail: Awaited<ReturnType<typeof setUpMail>>;

beforeAll(async () => {
  mail = await setUpMail(installation);
});

async function addSmallReport(fields = {}) {
  const { id } = await createTenant(installation.admin, { name: 'Acme' });
  return addReport(installation, { tenant_profile_id: id, sections: ['summary'], ...fields });
}

async function addDueReport() {
  const report = await addSmallReport({ schedule_enabled: true, schedule_frequency: 'yearly', schedule_time: '00:00' });
  const next_run_day = `${new Date().getUTCFullYear()}-01-01`;
  await installation.db.updateTable('reports').set({ next_run_day }).where('id', '=', report.id).execute();
  const runs = async () => (await listReportRuns(installation.admin, { report_id: report.id })).items;
  const firstRun = () => eventually(async () => (await runs())[0] ?? expect.unreachable('No run yet.'));
  return { ...report, runs, firstRun };
}

const mailsQueuedFor = (recipient: string) =>
  installation.db
    .selectFrom('mails')
    .select('id')
    .where((eb) => eb('recipients', '@>', eb.val([recipient])))
    .execute();

test('two workers that start together send one due report once', async () => {
  const { recipient, runs, firstRun } = await addDueReport();
  const workers = await Promise.all([1, 2].map(() => startWorker(installation.databaseUrl, settings)));
  await endedRun(installation, await firstRun()).finally(() => Promise.all(workers.map((worker) => worker.stop())));
  expect(await runs()).toMatchObject([{ status: 'sent' }]);
  expect(await mail.received(recipient)).toHaveLength(1);
});

test('a worker that is killed mid-send leaves the delivery unclear, and its successor does not send again', async () => {
  const { recipient, runs, firstRun } = await addDueReport();
  await mail.misbehave('hold');
  const worker = spawnWorker(installation);
  await mail.arrival(recipient);
  await worker.kill();
  await mail.release();

  await installation.restartWorker();
  await endedRun(installation, await firstRun()).finally(installation.stopWorker);
  expect(await runs()).toMatchObject([{ status: 'unknown', needs_attention: true }]);
  expect(await mail.received(recipient)).toHaveLength(1);
});

test('a run that is handed to two workers at once, and to a third later, makes one mail', async () => {
  const { admin, db } = installation;
  const report = await addSmallReport();
  const { id: runId } = await sendReport(admin, { id: report.id });
  const make = () => makeReport({ db, settings, signal: new AbortController().signal }, { runId });
  await Promise.all([make(), make()]);
  await make();
  expect(await mailsQueuedFor(report.recipient)).toHaveLength(1);
});

test('a worker whose run was taken over keeps nothing of what it made', async () => {
  const { admin, db } = installation;
  const report = await addSmallReport();
  const { id: runId } = await sendReport(admin, { id: report.id });
  await interleave(
    installation,
    (trx) => lockReport(trx, admin.actor, report.id),
    () => makeReport({ db, settings, signal: new AbortController().signal }, { runId }),
    (trx) => trx.updateTable('report_runs').set({ claim: randomUUID() }).where('id', '=', runId).execute(),
  );
  expect(await getReportRun(admin, { id: runId })).toMatchObject({ status: 'generating', file: null });
  expect(await mailsQueuedFor(report.recipient)).toEqual([]);
});

test('a stopping worker hands its run back, without spending an attempt', async () => {
  const { admin, db } = installation;
  const report = await addSmallReport();
  const { id: runId } = await sendReport(admin, { id: report.id });
  await makeReport({ db, settings, signal: AbortSignal.abort() }, { runId });
  expect((await listReportRuns(admin, { report_id: report.id })).items).toMatchObject([
    { status: 'queued', attempts: 0 },
  ]);
  expect(await mailsQueuedFor(report.recipient)).toEqual([]);
});
