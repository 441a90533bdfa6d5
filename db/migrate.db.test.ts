import { sql } from 'kysely';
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
