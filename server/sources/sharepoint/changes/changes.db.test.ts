import { afterEach, expect, test } from 'vitest';
import type { OperationInput, OperationOutput } from '@/server/api/handlers';
import { setClock } from '@/server/clock';
import { addDays } from '@/server/days';
import { deleteScan } from '@/server/scans/delete-scan';
import { updateSchedule } from '@/server/schedules/update-schedule';
import { updateSettings } from '@/server/settings/update-settings';
import { addCustomer, type TenantContents } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import {
  ANN,
  BOB,
  file,
  GUEST,
  guid,
  library,
  plainSite,
  sharedByLink,
  site,
  tenant,
} from '@/server/testing/tenant-parts';
import { exportChanges } from './export-changes';
import { listChanges } from './list-changes';
import { listUnreadSites } from './list-unread-sites';

const installation = testInstallation();
afterEach(() => setClock());

type Input = Omit<OperationInput<'listChanges'>, 'id'>;

async function watch(contents: TenantContents) {
  const customer = await addCustomer(installation, contents);
  const { id, origin } = customer;
  await updateSchedule(installation.admin, { id, enabled: false });
  const list = (input: Input) => listChanges(installation.admin, { id, ...input });

  function line({
    kind,
    subject,
    note,
    site_url,
    object,
    group_name,
    principal,
    before,
    after,
  }: OperationOutput<'listChanges'>['items'][number]) {
    const who = principal?.link_audience ? `link:${principal.link_audience}` : principal?.name;
    const states = [before, after].map((state) => (state ? JSON.stringify(Object.values(state)) : '-')).join(' > ');
    const words = [kind, subject, object?.url ?? site_url, group_name, who, states, note];
    return words.filter(Boolean).join(' ').replaceAll(`${origin}/sites`, '').replaceAll('"', '');
  }

  return {
    ...customer,
    list,
    lines: async (input: Input) => (await list(input)).items.map(line).sort(),
    unread: async (input: Pick<Input, 'from' | 'to'>) =>
      (await listUnreadSites(installation.admin, { id, ...input })).items.map(
        ({ site_url, from, to }) => `${site_url.split('/').at(-1)} ${from?.state ?? '-'} ${to?.state ?? '-'}`,
      ),
    async become(next: TenantContents) {
      await customer.load(next);
      return (await customer.scan()).id;
    },
  };
}

test('deviations that come, go, move or change, and those that a wider grant swallows or uncovers', async () => {
  const folder = (...grants: Parameters<typeof file>[2][]) => ({
    ...file(10, 'Fin', ...grants),
    items: [file(11, 'q1.xlsx', [BOB, 'Read'])],
  });
  const original = tenant([
    site('hr', [
      library([
        file(1, 'kept.docx', [BOB, 'Read']),
        file(2, 'reset.docx', [BOB, 'Read']),
        file(3, 'deleted.docx', [BOB, 'Read']),
        file(4, 'old.docx', [BOB, 'Read']),
        file(5, 'raised.docx', [BOB, 'Read']),
        folder(),
      ]),
    ]),
  ]);
  const customer = await watch(original);
  const first = await customer.scan();
  expect(await customer.lines({ to: first.id })).toEqual([
    'first_read site /hr - > [{critical:0,high:0,medium:0,low:6}]',
  ]);

  const second = await customer.become(
    tenant([
      site('hr', [
        library([
          file(1, 'kept.docx', [BOB, 'Read']),
          { id: 2, name: 'reset.docx' },
          file(4, 'new.docx', [BOB, 'Read']),
          file(5, 'raised.docx', [BOB, 'Full Control']),
          sharedByLink(6, 'public.docx', { audience: 'anyone' }),
          folder([BOB, 'Read']),
        ]),
      ]),
    ]),
  );
  expect(await customer.lines({ to: second })).toEqual([
    'added deviation /hr/Docs/Fin Bob - > [Read,low]',
    'added deviation /hr/Docs/public.docx link:anyone - > [Read,critical]',
    'changed deviation /hr/Docs/new.docx Bob [/hr/Docs/old.docx] > [/hr/Docs/new.docx]',
    'changed deviation /hr/Docs/raised.docx Bob [Read,low] > [Full Control,medium]',
    'removed deviation /hr/Docs/deleted.docx Bob [Read,low] > - object_deleted',
    'removed deviation /hr/Docs/reset.docx Bob [Read,low] > -',
    'swallowed deviation /hr/Docs/Fin/q1.xlsx Bob [Read,low] > [/hr/Docs/Fin]',
  ]);

  const filtered = await customer.list({
    to: second,
    q: 'BOB do*cx',
    kind: 'removed',
    limit: 1,
    sort: 'place',
    order: 'asc',
  });
  expect(filtered).toMatchObject({ total: 2, counts: { added: 0, removed: 2, changed: 2, swallowed: 0 } });
  expect(filtered.items.map(({ note }) => note)).toEqual(['object_deleted']);
  expect(await customer.lines({ to: second, risk: 'critical' })).toHaveLength(1);

  const third = await customer.become(original);
  expect(await customer.lines({ to: third, q: 'q1' })).toEqual([
    'uncovered deviation /hr/Docs/Fin/q1.xlsx Bob [/hr/Docs/Fin] > [Read,low]',
  ]);
  expect(await customer.list({ from: first.id, to: third })).toMatchObject({ total: 0, compared: true });
  await expect(customer.list({ from: third, to: first.id })).rejects.toMatchObject({ fields: { from: /before/ } });
});

test('roots, admins, members and link settings', async () => {
  const finance = `group:${guid(1)}`;
  const contents = (later: boolean) =>
    tenant(
      ['hr', 'it'].map((name) => {
        const changed = later && name === 'hr';
        const link = changed ? { audience: 'anyone' as const, members: [BOB] } : {};
        return site(name, [library([file(1, 'plan.docx', [finance, 'Read']), sharedByLink(2, 'memo.docx', link)])], {
          admins: [changed ? BOB : ANN],
          groups: [{ title: 'Members', members: [changed ? BOB : ANN] }],
          grants: changed
            ? [
                ['site:Members', 'Read'],
                ['staff', 'Read'],
              ]
            : [['site:Members', 'Edit']],
        });
      }),
      { groups: [{ id: guid(1), name: 'Finance', kind: 'security', members: [later ? GUEST : ANN] }] },
    );
  const customer = await watch(contents(false));
  await customer.scan();
  expect(await customer.lines({ to: await customer.become(contents(true)) })).toEqual([
    'added directory_member Finance Gus - > []',
    'added group_member /hr Members Bob - > []',
    'added link_member /hr/Docs/memo.docx Bob - > []',
    'added root_grant /hr Everyone except external users - > [Read]',
    'added site_admin /hr Bob - > []',
    'changed deviation /hr/Docs/memo.docx link:anyone [low] > [critical]',
    'changed deviation /hr/Docs/plan.docx Finance [low] > [high]',
    'changed deviation /it/Docs/plan.docx Finance [low] > [high]',
    'changed link /hr/Docs/memo.docx link:anyone [people] > [anyone]',
    'changed root_grant /hr Members [Edit] > [Read]',
    'removed directory_member Finance Ann [] > -',
    'removed group_member /hr Members Ann [] > -',
    'removed site_admin /hr Ann [] > -',
  ]);
});

test('what was not read is named, and is neither removed nor added', async () => {
  const locked = (name: string) => ({ ...plainSite(name), state: 'locked' as const });
  const linked = site('links', [library([sharedByLink(1, 'memo.docx', { audience: 'anyone' })])]);
  const customer = await watch(
    tenant([
      plainSite('closes'),
      plainSite('gap'),
      plainSite('goes'),
      locked('opens'),
      plainSite('was-gap', { unreadable: true }),
      linked,
    ]),
  );
  await customer.scan();
  const second = await customer.become(
    tenant(
      [
        locked('closes'),
        plainSite('gap', { unreadable: true }),
        plainSite('opens'),
        plainSite('was-gap'),
        plainSite('new'),
        linked,
      ],
      { behaviour: { denySharingInformation: true } },
    ),
  );
  expect(await customer.lines({ to: second, subject: 'site,deviation,link' })).toEqual([
    'added deviation /new/Docs/plan.docx Bob - > [Read,low]',
    'added deviation /was-gap/Docs/plan.docx Bob - > [Read,low] unread_before',
    'added site /new - > []',
    'first_read site /opens - > [{critical:0,high:0,medium:0,low:1}]',
    'removed site /goes [{critical:0,high:0,medium:0,low:1}] > -',
  ]);
  expect(await customer.lines({ to: second, kind: 'removed' })).toHaveLength(1);
  expect(await customer.unread({ to: second })).toEqual([
    'closes - unread',
    'gap - partial',
    'links - partial',
    'opens unread -',
    'was-gap partial -',
  ]);

  const csv = await exportChanges(installation.admin, { id: customer.id, to: second, kind: 'removed', format: 'csv' });
  expect(csv.fileName).toMatch(/-changes-.*-incomplete\.csv$/);
  expect(await new Response(csv.body).text()).toMatch(/Removed.*Site.*\/sites\/goes.*1 low/);

  // The site that the scan before could not read is compared with its last read.
  await customer.load(tenant([site('closes', [library([])])]));
  const third = await customer.scan({ site_urls: [`${customer.origin}/sites/closes`] });
  expect(await customer.lines({ to: third.id })).toEqual([
    'removed deviation /closes/Docs/plan.docx Bob [Read,low] > - object_deleted',
  ]);
  expect(await customer.unread({ to: third.id })).toEqual(
    expect.arrayContaining(['closes unread -', 'new - left_out']),
  );
});

test('a range of days names the unread sites also where no scan of the whole tenant has run', async () => {
  const customer = await watch(tenant([plainSite('hr'), { ...plainSite('it'), state: 'locked' }]));
  const scan = (...names: string[]) =>
    customer.scan({ site_urls: names.map((name) => `${customer.origin}/sites/${name}`) });
  await scan('hr', 'it');
  await scan('hr');
  expect(await customer.unread({})).toEqual(['it - unread']);
  await customer.load(tenant([plainSite('hr'), plainSite('it')]));
  await scan('it');
  expect(await customer.unread({})).toEqual([]);
});

test("days are those of the installation's time zone, and need no scan to be kept", async () => {
  await updateSettings(installation.admin, { time_zone: 'Asia/Tokyo' });
  const contents = (...names: string[]) =>
    tenant([site('hr', [library(names.map((name, index) => file(index + 1, name, [BOB, 'Read'])))])]);
  const customer = await watch(contents('a'));
  const today = new Date().toISOString().slice(0, 10);
  const day = (offset: number) => addDays(today, offset);
  await customer.scan();
  // In Tokyo it is the next day by then.
  setClock(new Date(`${day(2)}T16:00:00Z`));
  await deleteScan(installation.admin, { id: await customer.become(contents('a', 'b')) });
  setClock(new Date(`${day(5)}T01:00:00Z`));
  await customer.become(contents('a', 'b2'));

  expect(await customer.list({ from: day(2), to: day(2) })).toMatchObject({ total: 0, compared: false });
  expect(await customer.lines({ from: day(3), to: day(3) })).toEqual(['added deviation /hr/Docs/b Bob - > [Read,low]']);
  const { items } = await customer.list({ from: day(-1) });
  expect(items.map(({ kind }) => kind)).toEqual(['added', 'first_read']);
  expect(items[0]?.seen_at).toContain(`${day(2)}T16:0`);
});
