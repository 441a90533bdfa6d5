import { sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import { expect, onTestFinished, test } from 'vitest';
import { loadReportContent } from '@/server/reports/content/load-report-content';
import { periodOfDays } from '@/server/reports/periods/period';
import { migrate } from './migrate';
import { MIGRATIONS } from './migrations';
import { createTestDatabase } from './testing/test-database';

const uuid = (n: number) => `00000000-0000-4000-a000-00000000000${n}`;
const id = (n: number) => `'${uuid(n)}'`;
const noonOf = (day: number) => `'2026-01-0${day} 12:00Z'`;

test('the scans and events that were stored before history was kept can be reported on', async () => {
  const { db, url, drop } = await createTestDatabase();
  onTestFinished(drop);
  await sql`drop schema public cascade; create schema public`.execute(db);
  await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateTo('0009-access');

  const job = (day: number) =>
    `(${id(day)}, ${id(0)}, ${id(0)}, 'Acme', ${id(0)}, '{sharepoint}', 'tenant', true, 'completed', 'Ann', ${Array(3).fill(noonOf(day))})`;
  const target = (day: number, key: string, status = 'completed') =>
    `(${id(day)}, 'sharepoint', 'site', '${key}', '${key}', '${status}', ${noonOf(day)})`;
  const event = (day: number, kind: string, text: string) =>
    `(${id(9)}, ${id(0)}, ${noonOf(day)}, '${kind}', 'open', 'low', '${text}')`;
  await sql
    .raw(`
      insert into tenant_profiles (id, name, created_at, updated_at) values (${id(0)}, 'Acme', now(), now());
      insert into scan_jobs (id, tenant_profile_id, fact_owner_id, tenant_name, tenant_id, sources, scope,
        skip_default_sites, status, requested_by, created_at, planned_at, finished_at) values ${[1, 2, 3, 4].map(job)};
      insert into scan_targets (job_id, source, kind, key, address, status, finished_at) values ${target(1, 'hr')},
        ${target(1, 'old')}, ${target(2, 'hr', 'failed')}, ${target(2, 'old')}, ${target(3, 'hr')}, ${target(4, 'hr')};
      insert into coverage (tenant_profile_id, source, kind, key, address, status, first_tried_at, tried_at)
        values (${id(0)}, 'sharepoint', 'site', 'hr', 'hr', 'completed', ${noonOf(1)}, ${noonOf(4)});
      insert into findings (id, tenant_profile_id, source, check_id, key, subject, summary, detail, digest, severity,
        state, rechecked, first_seen_at, opened_at) values (${id(9)}, ${id(0)}, 'sharepoint', 'sharepoint.no-active-owner',
        'site', 'new name', '', '{}', '', 'low', 'open', true, ${noonOf(1)}, ${noonOf(1)});
      insert into finding_events (finding_id, tenant_profile_id, at, kind, state, severity, text)
        values ${event(1, 'opened', '')}, ${event(3, 'moved', 'old name')}`)
    .execute(db);
  await migrate(url);

  async function after(day: number) {
    const period = periodOfDays('2026-01-01', `2026-01-0${day}`, 'UTC');
    const { coverage, open } = await loadReportContent(db, {
      ...{ name: 'Report', scope: 'one', customers: [{ id: uuid(0), name: 'Acme' }], language: 'en', sections: [] },
      ...{ period, generatedAt: period.end, asOf: period.end },
    });
    const [examined, unread] = [coverage.examined, coverage.unread].map(({ rows }) => rows.map((row) => row.address));
    return [examined, unread, coverage.scansInPeriod, open.rows[0]?.subject];
  }
  expect(await after(1)).toEqual([['hr', 'old'], [], 1, 'old name']);
  expect(await after(2)).toEqual([['old'], ['hr'], 2, 'old name']);
  expect(await after(3)).toEqual([['hr'], [], 3, 'new name']);
});
