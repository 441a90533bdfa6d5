import { sql } from 'kysely';
import { afterEach, expect, test } from 'vitest';
import { setClock } from '../clock';
import { deleteScan } from '../scans/delete-scan';
import { deleteTenant } from '../tenants/delete-tenant';
import { addCustomer, linesOf } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import {
  ANN,
  BOB,
  file,
  guid,
  library,
  PLAIN_LINE,
  plainSite,
  sharedByLink,
  site,
  tenant,
} from '../testing/tenant-parts';
import { withDraft } from './draft';
import type { FactTable } from './fact-tables';
import { publishFacts } from './publish';

const installation = testInstallation();
afterEach(() => setClock());

const factsOf = (ownerId: string, table: FactTable) =>
  installation.db
    .selectFrom(table)
    .innerJoin('fact_sets', 'fact_sets.id', 'fact_set_id')
    .selectAll(table)
    .where('owner_id', '=', ownerId)
    .orderBy(sql`from_version, ${sql.table(table)}.key`)
    .execute();

const rich = () =>
  tenant(
    [
      site(
        'hr',
        [
          library([
            file(1, 'plan.docx', [BOB, 'Read'], [`group:${guid(1)}`, 'Read']),
            file(2, 'less.docx', ['site:Members', 'Read']),
            sharedByLink(3, 'link', { members: [BOB] }),
          ]),
        ],
        {
          admins: [BOB],
        },
      ),
    ],
    { groups: [{ id: guid(1), name: 'Staff', kind: 'security', members: [ANN] }] },
  );

test('a scan keeps the root, every unique object, admins, groups and members', async () => {
  const customer = await addCustomer(installation, rich());
  await customer.scan();
  const principals = await factsOf(customer.id, 'sharepoint_principals');
  const keyOf = (name: string) => principals.find((principal) => principal.name === name)?.key;

  const objects = await factsOf(customer.id, 'sharepoint_objects');
  const grantsAt = (path: string) => objects.find(({ url }) => url === `${customer.origin}/sites/hr${path}`)?.grants;
  expect(grantsAt('')).toEqual([{ principal: keyOf('Members'), role: 1073741830 }]);
  expect(grantsAt('/Docs')).toBeNull();
  expect(grantsAt('/Docs/less.docx')).toEqual([{ principal: keyOf('Members'), role: 1073741826 }]);
  expect(principals.filter(({ is_admin }) => is_admin).map(({ name }) => name)).toEqual(['Bob']);
  expect(principals.find(({ name }) => name === 'Members')?.member_keys).toEqual([keyOf('Ann')]);
  expect(await factsOf(customer.id, 'directory_members')).toMatchObject([{ name: 'Ann', kind: 'user', enabled: true }]);
});

test('a rescan of an unchanged tenant writes no fact, and leaves nothing staged', async () => {
  const tables = [
    'sharepoint_objects',
    'sharepoint_principals',
    'sharepoint_roles',
    'sharepoint_deviations',
    'directory_members',
  ] as const;
  const customer = await addCustomer(installation, rich());
  const everything = () => Promise.all(tables.map((table) => factsOf(customer.id, table)));
  await customer.scan();
  const before = await everything();
  const second = await customer.scan();
  expect(await everything()).toEqual(before);
  expect(await linesOf(installation, second.id)).toHaveLength(3);
  await expect.poll(() => installation.db.selectFrom('staged_facts').select('key').execute()).toEqual([]);
});

test('each job shows what held when it ran, and a fact knows from when until when', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('hr')]));
  setClock(new Date(Date.now() + 86_400_000));
  const first = await customer.scan();
  await customer.load(tenant([site('hr', [library([file(1, 'renamed.docx', [BOB, 'Read'])])])]));
  setClock(new Date(Date.now() + 3 * 86_400_000));
  const second = await customer.scan();

  expect(await linesOf(installation, first.id)).toEqual([PLAIN_LINE]);
  expect(await linesOf(installation, second.id)).toEqual(['/Docs/renamed.docx | Bob | Read | low']);
  const [old, current] = await factsOf(customer.id, 'sharepoint_deviations');
  expect(current).toMatchObject({ key: old?.key, valid_from: old?.valid_until, valid_until: null });
  expect(Math.round((Number(old?.valid_until) - Number(old?.valid_from)) / 86_400_000)).toBe(2);
});

test('facts behind a gap neither end nor pass for read', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('hr')]));
  const current = async () =>
    (await factsOf(customer.id, 'sharepoint_deviations')).filter((fact) => !fact.valid_until).map((fact) => fact.stale);
  await customer.scan();

  await customer.load(tenant([plainSite('hr', { unreadable: true })]));
  const blind = await customer.scan();
  await customer.scan();
  expect([await current(), await linesOf(installation, blind.id)]).toEqual([[true], []]);
  expect(await factsOf(customer.id, 'sharepoint_deviations')).toHaveLength(2);

  await customer.load(tenant([plainSite('hr')]));
  await customer.scan();
  expect(await current()).toEqual([false]);

  await customer.load(tenant([site('hr', [library([])])]));
  await customer.scan();
  expect(await current()).toEqual([]);
});

test('facts outlive their job, and their customer, but not both', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('hr')]));
  await deleteScan(admin, { id: (await customer.scan()).id });
  expect(await factsOf(customer.id, 'sharepoint_deviations')).toHaveLength(1);

  const job = await customer.scan();
  await deleteTenant(admin, { id: customer.id });
  expect(await linesOf(installation, job.id)).toEqual([PLAIN_LINE]);
  await deleteScan(admin, { id: job.id });
  expect(await factsOf(customer.id, 'sharepoint_deviations')).toEqual([]);
});

const member = (key: string, name = key) => ({
  key,
  scope: '',
  kind: 'user' as const,
  name,
  login: null,
  email: null,
  enabled: null,
});
const groupRead = {
  source: 'directory',
  kind: 'group',
  key: 'g',
  label: 'g',
  tables: ['directory_members'] as const,
  gaps: [],
};

test('a draft that lost rows is not published', async () => {
  const { db } = installation;
  const publishing = withDraft(db, async (draft) => {
    await draft.add('directory_members', [member('a'), member('b')]);
    await db.deleteFrom('staged_facts').where('draft_id', '=', draft.id).where('key', '=', 'b').execute();
    await db.transaction().execute((trx) => publishFacts(trx, draft, guid(1), groupRead));
  });
  await expect(publishing).rejects.toThrow('Only 1 of 2');
  expect(await factsOf(guid(1), 'directory_members')).toEqual([]);
});

test('text that PostgreSQL cannot hold is mended rather than failing the read', async () => {
  const { db } = installation;
  await withDraft(db, async (draft) => {
    await draft.add('directory_members', [member('a', 'nul\0 half\ud83d "quoted" \\ 📁')]);
    await db.transaction().execute((trx) => publishFacts(trx, draft, guid(2), groupRead));
  });
  expect(await factsOf(guid(2), 'directory_members')).toMatchObject([{ name: 'nul\ufffd half\ufffd "quoted" \\ 📁' }]);
});
