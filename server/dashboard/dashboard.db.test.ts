import { afterEach, expect, test } from 'vitest';
import type { ItemFile, SiteFile } from '@/simulator/tenant-file';
import type { Context } from '../access/use-case';
import { DAY_MS, fromNow, setClock } from '../clock';
import { addDays } from '../days';
import { cancelScan } from '../scans/cancel-scan';
import { getJob } from '../scans/get-job';
import { updateSchedule } from '../schedules/update-schedule';
import { updateSettings } from '../settings/update-settings';
import { createTenant } from '../tenants/create-tenant';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { ANN, BOB, file, GUEST, library, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { getDashboard } from './get-dashboard';
import { listSiteStandings } from './list-site-standings';
import { listStandings } from './list-standings';

const installation = testInstallation();
afterEach(() => setClock());

const NONE = { critical: 0, high: 0, medium: 0, low: 0 };
const PUBLIC = sharedByLink(9, 'public.docx', { audience: 'anyone' });

/** With an owner, so that its only findings are those of its items. */
const owned = (name: string, items: ItemFile[] = [], more: Partial<SiteFile> = {}) =>
  site(name, [library(items)], { admins: [ANN], ...more });

const limitedTo = (...tenantProfileIds: string[]): Context => ({
  db: installation.db,
  actor: { ...installation.admin.actor, role: 'viewer', tenantProfileIds },
});

/** So that moving the clock starts no scan. */
const keepStill = ({ id }: { id: string }) => updateSchedule(installation.admin, { id, enabled: false });

async function scanned(...sites: SiteFile[]) {
  const customer = await addCustomer(installation, tenant(sites));
  await customer.scan();
  return customer;
}

test("the trend goes by the installation's days, and never counts a swallowed finding as fixed", async () => {
  await updateSettings(installation.admin, { time_zone: 'Asia/Kathmandu' });
  const day = (offset: number) => addDays(new Date().toISOString().slice(0, 10), offset);
  const [first, second] = [day(1), day(2)];
  const plan = file(1, 'plan.docx', [BOB, 'Read']);
  const customer = await addCustomer(
    installation,
    tenant([owned('hr', [plan, file(2, 'deal.docx', [GUEST, 'Read'])])]),
  );
  await keepStill(customer);
  // Midnight in Kathmandu is at 18:15.
  setClock(new Date(`${first}T18:05:00Z`));
  await customer.scan();
  setClock(new Date(`${first}T18:16:00Z`));
  await customer.load(tenant([owned('hr', [plan, PUBLIC], { grants: [[BOB, 'Edit']] })]));
  await customer.scan();

  const dashboard = (days: number) => getDashboard(installation.admin, { tenant_profile_id: customer.id, days });
  expect((await dashboard(3)).trend).toEqual([
    { day: addDays(first, -1), open: null, opened: 0, fixed: 0, swallowed: 0 },
    { day: first, open: { ...NONE, high: 1, low: 1 }, opened: 2, fixed: 0, swallowed: 0 },
    { day: second, open: { ...NONE, critical: 1 }, opened: 1, fixed: 1, swallowed: 1 },
  ]);
  const today = { open: { ...NONE, critical: 1 }, opened: 1, fixed: 1, swallowed: 1 };
  expect(await dashboard(1)).toMatchObject({
    ...today,
    since: `${first}T18:15:00.000Z`,
    worst_new: [{ severity: 'critical', subject: `${customer.origin}/sites/hr/Docs/public.docx` }],
  });
  expect((await listStandings(limitedTo(customer.id), { days: 1 })).items).toMatchObject([today]);

  setClock(fromNow(DAY_MS));
  expect(await dashboard(1)).toMatchObject({ open: today.open, opened: 0, worst_new: [] });
});

test('a customer that cannot be seen ranks right below a critical finding, and never looks clean', async () => {
  const [clean, high, critical, partial, unreadable] = await Promise.all([
    scanned(owned('hr')),
    scanned(owned('hr', [file(1, 'deal.docx', [GUEST, 'Read'])])),
    scanned(owned('hr', [PUBLIC])),
    scanned(owned('hr', [file(1, 'plan.docx', [BOB, 'Read'])]), owned('legal', [], { state: 'locked' })),
    scanned(owned('hr', [file(1, 'plan.docx', [BOB, 'Read'])])),
  ]);
  await unreadable.load(tenant([owned('hr', [], { state: 'locked' })]));
  await unreadable.scan();
  const never = await createTenant(installation.admin, { name: 'Never' });
  const ids = [critical, unreadable, never, high, partial, clean].map(({ id }) => id);
  const viewer = limitedTo(...ids);

  const firstPage = await listStandings(viewer, { limit: 4 });
  const rest = await listStandings(viewer, { cursor: firstPage.next_cursor ?? undefined });
  const items = [...firstPage.items, ...rest.items];
  expect(items.map(({ id }) => id)).toEqual(ids);
  expect(items.map(({ sight }) => sight)).toEqual(['whole', 'unreadable', 'never_read', 'whole', 'partial', 'whole']);
  expect(await listStandings(viewer, { sight: 'never_read,unreadable' })).toMatchObject({ total: 2 });

  const dashboard = await getDashboard(viewer, {});
  expect(dashboard).toMatchObject({
    customers: { never_read: 1, unreadable: 1, outdated: 0, partial: 1, whole: 3 },
    sites: { whole: 4, partial: 0, unread: 2, outdated: 0 },
    open: { critical: 1, high: 1, medium: 0, low: 2 },
  });
  expect(dashboard.worst_new.map(({ severity }) => severity)).toEqual(['critical', 'high', 'low', 'low']);
  await expect(getDashboard(limitedTo(clean.id), { tenant_profile_id: high.id })).rejects.toMatchObject({
    code: 'not_found',
  });

  expect((await listSiteStandings(viewer, { id: partial.id, q: '/sites/' })).items).toMatchObject([
    {
      site_url: `${partial.origin}/sites/legal`,
      state: 'unread',
      open: null,
      read_at: null,
      message: expect.any(String),
    },
    { title: 'hr', state: 'whole', open: { ...NONE, low: 1 }, read_at: expect.any(String) },
  ]);

  await keepStill(clean);
  setClock(fromNow(8 * DAY_MS));
  expect((await listStandings(limitedTo(clean.id), {})).items).toMatchObject([
    { sight: 'outdated', sites: { outdated: 1 } },
  ]);
});

test('a scan of some sites does not make a customer wholly seen', async () => {
  const customer = await addCustomer(installation, tenant([owned('hr'), owned('it', [PUBLIC])]));
  await customer.scan({ site_urls: [`${customer.origin}/sites/hr`] });
  expect((await listStandings(limitedTo(customer.id), {})).items).toMatchObject([{ sight: 'partial', open: NONE }]);
});

test('a customer whose users could not be read is not wholly seen', async () => {
  const customer = await addCustomer(installation, tenant([owned('hr')], { behaviour: { denyGraph: ['/users'] } }));
  const standing = async () => (await listStandings(limitedTo(customer.id), {})).items;
  await customer.scan();
  expect(await standing()).toMatchObject([{ sight: 'partial', open: NONE }]);
  await customer.load(tenant([owned('hr')]));
  await customer.scan();
  expect(await standing()).toMatchObject([{ sight: 'whole' }]);
});

test('a site that a cancelled scan listed, and nobody has read, counts as not read', async () => {
  const { admin } = installation;
  const customer = await scanned(owned('hr'));
  await customer.load(tenant([owned('hr'), site('new', [library([PUBLIC], { stallMs: 600_000 })])]));
  const { id } = await customer.start();
  await eventually(async () => expect((await getJob(admin, { id })).targets).toHaveLength(2));
  await cancelScan(admin, { id });
  expect((await listStandings(limitedTo(customer.id), {})).items).toMatchObject([
    { sight: 'partial', sites: { whole: 1, unread: 1 } },
  ]);
});
