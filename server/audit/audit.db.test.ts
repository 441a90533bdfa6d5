import { sql } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { setClock } from '../clock';
import { updateSettings } from '../settings/update-settings';
import { createTenant } from '../tenants/create-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import { testInstallation } from '../testing/installation';
import { addPerson } from '../testing/people';
import { removeUser } from '../users/remove-user';
import { exportAudit } from './export-audit';
import { listAuditChoices } from './list-audit-choices';
import { listAuditEntries } from './list-audit-entries';

const installation = testInstallation({ worker: false });
const actionsWhere = async (filters: Parameters<typeof listAuditEntries>[1]) =>
  (await listAuditEntries(installation.admin, { ...filters, order: 'asc' })).items.map(({ action }) => action);

beforeAll(() => updateSettings(installation.admin, { time_zone: 'Europe/Amsterdam' }));

test('a deleted customer and a removed user are still found by name', async () => {
  const { admin } = installation;
  const { id } = await createTenant(admin, { name: 'Gone Ltd', tenant_id: crypto.randomUUID() });
  await generateCertificate(admin, { id });
  await deleteTenant(admin, { id });
  expect(await actionsWhere({ q: 'gone ltd' })).toEqual(['tenant.created', 'credential.created', 'tenant.deleted']);
  expect(await actionsWhere({ tenant_profile_id: id, action: 'tenant' })).toEqual(['tenant.created', 'tenant.deleted']);

  const person = await addPerson(installation, 'reporter');
  await removeUser(admin, { id: person.id });
  expect((await listAuditChoices(admin, {})).actors).toContainEqual({
    actor: person.id,
    name: 'reporter',
    kind: 'user',
  });
  expect(await actionsWhere({ actor: person.id })).toEqual(['user.joined', 'user.signed_in']);
  expect(await actionsWhere({ actor: 'Test', action: 'user.removed' })).toEqual(['user.removed']);
});

test("days are those of the installation's zone, also when summer time starts", async () => {
  for (const time of ['2020-03-28T22:30Z', '2020-03-28T23:30Z', '2020-03-29T21:30Z', '2020-03-29T22:30Z']) {
    setClock(new Date(time));
    await createTenant(installation.admin, { name: time }).finally(setClock);
  }
  const { items } = await listAuditEntries(installation.admin, { from: '2020-03-29', to: '2020-03-29' });
  expect(items.map(({ subject_name }) => subject_name)).toEqual(['2020-03-29T21:30Z', '2020-03-28T23:30Z']);
  expect(await actionsWhere({ from: '0002-01-01', to: '9999-12-31' })).toEqual(await actionsWhere({}));
});

test('an export holds every entry that matches, once', async () => {
  await sql`insert into audit_entries (at, actor_kind, actor_name, action, after)
    select now(), 'system', 'Bulk', 'scan.started', jsonb_build_object('name', 'n' || n) from generate_series(1, 2500) n
  `.execute(installation.db);
  const { body } = await exportAudit(installation.admin, { actor: 'Bulk', format: 'csv' });
  const [header, ...lines] = (await new Response(body).text()).trim().split('\r\n');
  expect(header).toContain('Time,Who,Kind,Action,Customer,Subject,Before,After');
  expect(lines.map((line) => line.split(',')[5])).toEqual(
    Array.from({ length: 2500 }, (_, index) => `n${2500 - index}`),
  );
});
