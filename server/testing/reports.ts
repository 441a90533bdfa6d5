import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { OperationInput } from '../api/handlers';
import { createReport } from '../reports/definitions/create-report';
import { downloadReportFile } from '../reports/runs/download-file';
import { getReportRun } from '../reports/runs/get-run';
import { eventually } from './customer';
import type { TestInstallation } from './installation';

/** A report whose period takes in today, with a recipient of its own. */
export async function addReport({ admin }: TestInstallation, fields: Partial<OperationInput<'createReport'>>) {
  const recipient = `${randomUUID()}@acme.example`;
  const period = fields.relative_period ? {} : { period_start: '2020-01-01', period_end: '2099-12-31' };
  return {
    ...(await createReport(admin, { name: 'Review', schedule_recipients: [recipient], ...period, ...fields })),
    recipient,
  };
}

export const endedRun = ({ admin }: TestInstallation, { id }: { id: string }) =>
  eventually(async () => {
    const run = await getReportRun(admin, { id });
    expect(run.ended_at).not.toBeNull();
    return run;
  });

export const fileOfRun = async ({ admin }: TestInstallation, { id }: { id: string }) =>
  Buffer.from(await new Response((await downloadReportFile(admin, { id })).body).arrayBuffer());
