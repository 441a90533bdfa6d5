import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { now } from '@/server/clock';
import { addDays, dayOf } from '@/server/days';
import { loadReportContent } from '@/server/reports/content/load-report-content';
import { periodOfDays } from '@/server/reports/periods/period';
import { specOf } from '@/server/reports/report-spec';
import { addCustomer, eventually } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import { findingsSince } from './migrations/0015-findings-since';

const installation = testInstallation();

test('scans from before there were findings are checked after the upgrade, and never pass for clean', async () => {
  const { db } = installation;
  const shared = library([sharedByLink(1, 'salaries.xlsx', { audience: 'anyone' })]);
  const customer = await addCustomer(installation, tenant([site('hr', [shared])]));
  await customer.scan();
  await installation.stopWorker();
  await sql`
    truncate findings, finding_tallies cascade;
    update fact_sets set examined_as = null;
    update coverage set valid_from = valid_from - interval '90 days';
    alter table installation drop findings_since, drop review_due`.execute(db);
  await sql.raw(findingsSince).execute(db);
  await installation.restartWorker();

  const today = dayOf(now(), 'UTC');
  const reportUntil = (days: number) =>
    loadReportContent(
      db,
      specOf(
        { name: 'Review', scope: 'one', language: 'en', sections: [] },
        [{ id: customer.id, name: 'Acme' }],
        periodOfDays(addDays(today, -10), addDays(today, days), 'UTC'),
      ),
    );
  await eventually(async () => expect((await reportUntil(1)).figures.open.critical).toBe(1));
  const { before, trend } = await reportUntil(1);
  expect([before, trend.at(-4)?.open]).toEqual([null, null]);
  await expect(reportUntil(-2)).rejects.toThrow('when Clearview was upgraded');
});
