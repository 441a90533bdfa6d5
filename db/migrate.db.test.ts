import { sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import { expect, onTestFinished, test } from 'vitest';
import { migrate } from './migrate';
import { MIGRATIONS } from './migrations';
import { createTestDatabase } from './testing/test-database';

async function database() {
  const created = await createTestDatabase();
  onTestFinished(created.drop);
  return created;
}

test('processes that start together on an empty database migrate it once', async () => {
  const { db, url } = await database();
  await sql`drop schema public, pgboss cascade; create schema public`.execute(db);
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  const applied = await sql<{ name: string }>`select name from kysely_migration order by name`.execute(db);
  expect(applied.rows.map(({ name }) => name)).toEqual(Object.keys(MIGRATIONS));
  expect(await db.selectFrom('installation').select('time_zone').execute()).toEqual([{ time_zone: 'UTC' }]);
});

test('a database that a newer version has upgraded is refused', async () => {
  const { db, url } = await database();
  await sql`insert into kysely_migration values ('9999-future', 'later')`.execute(db);
  await expect(migrate(url)).rejects.toThrow('upgraded by a newer Clearview (migration 9999-future)');
});

test('sites that were scanned before monitoring keep their last read', async () => {
  const { db, url } = await database();
  await sql`drop schema public cascade; create schema public`.execute(db);
  await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateTo('0005-onboarding');
  const id = (n: number) => `'00000000-0000-4000-a000-00000000000${n}'`;
  const job = (n: number, scope: string) =>
    `(${id(n)}, ${id(0)}, ${id(0)}, 'Acme', ${id(0)}, '{sharepoint}', '${scope}', true, 'completed', 'Ann', now())`;
  const target = (n: number, key: string, status: string, set: string) =>
    `(${id(n)}, 'sharepoint', 'site', '${key}', '${key}', '${status}', ${set}, '2026-01-0${n}Z')`;
  await sql
    .raw(`
      insert into tenant_profiles values (${id(0)}, 'Acme', now(), now());
      insert into fact_sets (id, owner_id, source, kind, key, label, read_at)
        values (${id(9)}, ${id(0)}, 'sharepoint', 'site', 'guid', 'hr', now());
      insert into scan_jobs (id, tenant_profile_id, fact_owner_id, tenant_name, tenant_id, sources, scope,
        skip_default_sites, status, requested_by, created_at) values ${job(1, 'tenant')}, ${job(2, 'tenant')}, ${job(3, 'addresses')};
      insert into scan_targets (job_id, source, kind, key, address, status, fact_set_id, finished_at)
        values ${target(1, 'hr', 'completed', id(9))}, ${target(2, 'hr', 'failed', 'null')}, ${target(3, 'typo', 'failed', 'null')}`)
    .execute(db);
  await migrate(url);
  expect(await db.selectFrom('coverage').selectAll().execute()).toMatchObject([
    {
      key: 'hr',
      status: 'failed',
      fact_set_id: id(9).slice(1, -1),
      completed_at: new Date('2026-01-01Z'),
      tried_at: new Date('2026-01-02Z'),
    },
  ]);
});
