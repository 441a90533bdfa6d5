import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { getJob } from '../scans/get-job';
import { ABANDONED_REASON } from '../scans/retries';
import { claimTarget, ifStillHeld } from '../scans/target-run';
import { addCustomer, ended, eventually, linesOf } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { BOB, file, library, PLAIN_LINE, plainSite, site, tenant } from '../testing/tenant-parts';
import { spawnWorker } from '../testing/worker-process';

const installation = testInstallation({ worker: false });

/** The root's list is read and staged before the subsite's is asked for. */
const twoStepSite = (name: string, maxPageSize?: number) =>
  site(name, plainSite(name).lists, {
    webs: [
      {
        path: 'sub',
        title: 'Sub',
        lists: [library([file(1, 'late.docx', [BOB, 'Read'])], { fillTo: 200, maxPageSize })],
      },
    ],
  });

test("a killed worker's targets are taken up again without loss or doubling, or given up with a reason", async () => {
  const { db, admin } = installation;
  const customer = await addCustomer(installation, tenant([twoStepSite('again', 1), twoStepSite('hopeless', 1)]));
  const { id } = await customer.start();
  const worker = spawnWorker(installation);
  await eventually(async () => {
    const drafts = await db
      .selectFrom('staged_facts')
      .select('draft_id')
      .where('fact_table', '=', 'sharepoint_deviations')
      .execute();
    expect(drafts).toHaveLength(2);
  });
  await worker.kill();
  expect((await getJob(admin, { id })).target_counts).toMatchObject({ running: 2 });
  expect(await linesOf(installation, id)).toEqual([]);

  // As if this one had already brought down every worker that tried it.
  await sql`update pgboss.job set retry_limit = 0
    where id = (select queue_job_id from scan_targets where address like '%/hopeless')`.execute(db);
  await customer.load(tenant([twoStepSite('again'), twoStepSite('hopeless')]));
  await installation.restartWorker();

  const job = await ended(installation, id);
  expect(job.targets).toMatchObject([
    { status: 'completed', attempts: 2 },
    { status: 'failed', message: ABANDONED_REASON },
  ]);
  expect(await linesOf(installation, id)).toEqual([PLAIN_LINE, '/sub/Docs/late.docx | Bob | Read | low']);
});

test('a worker that only seemed dead can no longer finish its target', async () => {
  const { db, admin } = installation;
  await installation.restartWorker();
  const { id } = await (await addCustomer(installation, tenant([twoStepSite('slow', 1)]))).start();
  await eventually(async () => expect((await getJob(admin, { id })).target_counts.running).toBe(1));
  await installation.stopWorker();

  const target = await db.selectFrom('scan_targets').selectAll().where('job_id', '=', id).executeTakeFirstOrThrow();
  const runs = [
    await claimTarget(db, target.id, String(target.queue_job_id)),
    await claimTarget(db, target.id, String(target.queue_job_id)),
  ];
  const finished: number[] = [];
  for (const [index, run] of runs.entries()) if (run) await ifStillHeld(db, run, async () => void finished.push(index));
  expect(finished).toEqual([1]);
  expect(await claimTarget(db, target.id, id)).toBeUndefined();
});
