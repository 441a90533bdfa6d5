import { sql } from 'kysely';
import { createReport } from '@/server/reports/definitions/create-report';
import { downloadReportFile } from '@/server/reports/runs/download-file';
import { generateReport } from '@/server/reports/runs/generate-report';
import { getReportRun } from '@/server/reports/runs/get-run';
import { createTenant } from '@/server/tenants/create-tenant';
import { insertManyFindings } from '@/server/testing/many-findings';
import { pdfPages } from '@/server/testing/pdf-text';
import { type Bench, type Limits, measure, printHead, printRow } from './benchmark';

interface Case {
  findings: number;
  customer: string;
  limits: Limits;
}

const LARGE = { seconds: 30, megabytes: 600 };

const CASES: Case[] = [
  { findings: 100, customer: 'Harbour Bakery', limits: { seconds: 5 } },
  { findings: 100_000, customer: 'Meridian Engineering', limits: LARGE },
  // Its name needs the two largest fonts.
  { findings: 100_000, customer: '东方物流 서울', limits: LARGE },
];

export async function benchPdf(bench: Bench) {
  printHead('A PDF for', ['Pages', 'Size']);
  for (const benchCase of CASES) await makePdf(bench, benchCase);
}

async function makePdf(bench: Bench, { findings, customer, limits }: Case) {
  const { context } = bench;
  const { id: tenant_profile_id } = await createTenant(context, { name: customer });
  await insertManyFindings(context.db, tenant_profile_id, findings);
  // In an installation these rows come over months, and autovacuum keeps up.
  await sql`vacuum analyze`.execute(context.db);
  const { id } = await createReport(context, {
    name: 'Monthly security report',
    tenant_profile_id,
    relative_period: 'last_30_days',
  });

  const { state: run, ...cost } = await measure(bench, {
    start: () => generateReport(context, { id }),
    refresh: (run) => getReportRun(context, { id: run.id }),
    hasEnded: (run) => run.ended_at !== null,
  });
  if (run.status !== 'ready') throw new Error(`The run is ${run.status}. ${run.problem}`);

  const { body } = await downloadReportFile(context, { id: run.id });
  const bytes = await new Response(body).bytes();
  const pages = await pdfPages(bytes);
  const open = await countOpenAt(bench, tenant_profile_id, run.period.end);
  if (!pages.some((page) => page.includes(`${open.toLocaleString('en')} findings were open`)))
    throw new Error(`The PDF does not say that ${open} findings were open.`);
  const size = `${Math.round(bytes.length / 1024)} KB`;
  printRow(`${customer}, ${findings.toLocaleString('en')} findings`, cost, [pages.length, size], limits);
}

/** The sample's findings change at most once after they open. */
async function countOpenAt({ context: { db } }: Bench, tenantProfileId: string, end: string) {
  const { open } = await db
    .selectFrom('finding_events')
    .select(sql<number>`sum(case when state = 'open' then 1 else -1 end)::integer`.as('open'))
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('at', '<', new Date(end))
    .executeTakeFirstOrThrow();
  return open;
}
