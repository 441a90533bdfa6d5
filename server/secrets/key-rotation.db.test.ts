import { randomBytes, randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { required } from '../config';
import { createTenant } from '../tenants/create-tenant';
import { testInstallation } from '../testing/installation';
import { addPerson } from '../testing/people';
import { keyIds, unseal } from './encryption';
import { describeKeys, reencrypt } from './key-rotation';

const installation = testInstallation({ worker: false });

test('a table that holds a ciphertext has what rotation needs', async () => {
  const { rows } = await sql<{ name: string; columns: string }>`
    select table_name as name, string_agg(column_name, ' ' order by column_name) as columns
    from information_schema.columns
    where table_schema = current_schema() and (column_name in ('id', 'key_id') or column_name like '%ciphertext%')
    group by 1 having bool_or(column_name <> 'id')`.execute(installation.db);
  expect(rows.map(({ name }) => name)).toEqual(expect.arrayContaining(['credentials', 'second_factors']));
  expect(rows.filter(({ columns }) => columns !== 'ciphertext id key_id')).toEqual([]);
});

test('every secret moves to the new key, once all workers have that', async () => {
  const { db, admin } = installation;
  await createTenant(admin, {
    name: 'Acme',
    tenant_id: randomUUID(),
    client_id: randomUUID(),
    client_secret: 'sesame',
  });
  const { secret } = await (await addPerson(installation)).enrol();
  const newKey = randomBytes(32).toString('base64');
  const both = `${newKey},${required('CLEARVIEW_ENCRYPTION_KEYS')}`;
  const usage = async (keys: string) =>
    (await describeKeys(db, keys)).map(({ state, secrets }) => `${state} ${secrets}`);
  expect(await usage(both)).toEqual(['current 0', 'old 2']);
  expect(await usage(newKey)).toEqual(['current 0', 'missing 2']);

  await db
    .insertInto('worker_heartbeats')
    .values({ id: randomUUID(), seen_at: '2999-01-01', key_ids: keyIds() })
    .execute();
  await expect(reencrypt(admin, both)).rejects.toThrow('worker does not have the new key');
  await db
    .updateTable('worker_heartbeats')
    .set({ key_ids: keyIds(both) })
    .execute();
  expect((await Promise.all([reencrypt(admin, both), reencrypt(admin, both)])).sort()).toEqual([0, 2]);

  expect(await usage(both)).toEqual(['current 2', 'old 0']);
  const factor = await db.selectFrom('second_factors').selectAll().executeTakeFirstOrThrow();
  expect(unseal(factor, factor.id, newKey)).toBe(secret);
});
