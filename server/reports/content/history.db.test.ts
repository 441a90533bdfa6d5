import { beforeAll, expect, test } from 'vitest';
import { DAY_MS, fromNow } from '@/server/clock';
import { getDashboard } from '@/server/dashboard/get-dashboard';
import { acceptFinding } from '@/server/findings/accept-findings';
import { commentOnFinding } from '@/server/findings/comment-on-findings';
import { expireAcceptances } from '@/server/findings/expire-acceptances';
import { updateCheckSetting } from '@/server/findings/update-check-setting';
import { withdrawAcceptance } from '@/server/findings/withdraw-acceptances';
import { deleteScan } from '@/server/scans/delete-scan';
import { checkSight } from '@/server/sight/check-sight';
import { eraseTenant } from '@/server/tenants/erase-tenant';
import { addCustomer, eventually } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { reportDays } from '@/server/testing/report-days';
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
import type { ItemFile, SiteFile } from '@/simulator/tenant-file';
import type { ReportSpec } from '../report-spec';
import { pageOfReportRows } from '../rows/report-rows';
import { loadReportContent } from './load-report-content';

/** One customer's history is played once. Each report is made the night after its last day, and again at the end. */

const installation = testInstallation();
const { day, noonOf, justAfter, specOf } = reportDays();

const OWNED = { admins: [ANN] };
const reads = (id: number, name: string) => file(id, name, [BOB, 'Read']);
const [PUBLIC, BACK, KEPT, GONE] = [
  sharedByLink(1, 'salaries.xlsx', { audience: 'anyone' }),
  reads(2, 'back.docx'),
  reads(3, 'kept.docx'),
  reads(4, 'gone.docx'),
];
const TO_SALES = file(5, 'prices.docx', [`group:${guid(1)}`, 'Read']);
const folder = (more: Partial<ItemFile> = {}) => ({ id: 6, name: 'Plans', items: [reads(7, 'plan.docx')], ...more });
const WIDER = folder({ grants: [[BOB, 'Read']] });
const hr = (items: ItemFile[], more: Partial<SiteFile> = {}) => site('hr', [library(items)], { ...OWNED, ...more });
const owned = (name: string, more: Partial<SiteFile> = {}) => ({ ...plainSite(name), ...OWNED, ...more });
const LOCKED = { state: 'locked' } as const;
const withSites = (sites: SiteFile[], { sales = [ANN], denyGraph = [] as string[] } = {}) =>
  tenant([site('root', [], { path: '/' }), ...sites], {
    groups: [{ id: guid(1), name: 'Sales', members: sales }],
    behaviour: { denyGraph },
  });

const reportOf = async (spec: ReportSpec) => ({
  content: await loadReportContent(installation.db, spec),
  rows: (await pageOfReportRows(installation.db, spec, { limit: 1000 })).items,
});

/** What the portal shows, from today's columns. */
async function portalOf(tenant_profile_id: string, days: number) {
  const { admin, db } = installation;
  const findings = db.selectFrom('findings').selectAll().where('tenant_profile_id', '=', tenant_profile_id);
  return { dashboard: await getDashboard(admin, { tenant_profile_id, days }), findings: await findings.execute() };
}

let customer: Awaited<ReturnType<typeof addCustomer>>;
const nights = new Map<number, Awaited<ReturnType<typeof portalOf>> & Awaited<ReturnType<typeof reportOf>>>();
const night = (number: number) => nights.get(number) ?? expect.fail(`There is no report of day ${number}.`);
const path = (address: string) => address.replace(customer.origin, '');

async function play(number: number, happenings: () => Promise<unknown>) {
  const { db } = installation;
  noonOf(number);
  await happenings();
  await expireAcceptances(db);
  await db.transaction().execute((trx) => checkSight(trx, customer.id));
  const first = Math.min(number, 2);
  const portal = await portalOf(customer.id, number - first + 1);
  justAfter(number);
  nights.set(number, { ...portal, ...(await reportOf(specOf([customer], first, number))) });
}

beforeAll(async () => {
  const { admin, db } = installation;
  const others = [owned('legal'), owned('vault', LOCKED), owned('old')];
  customer = await addCustomer(
    installation,
    withSites([hr([PUBLIC, BACK, KEPT, GONE, TO_SALES, folder()]), ...others]),
  );
  // A daily check would notice the faults below at a moment of its own.
  await db
    .updateTable('connections')
    .set({ next_check_at: fromNow(100 * DAY_MS) })
    .execute();
  const scan = (...contents: Parameters<typeof withSites>) =>
    customer.load(withSites(...contents)).then(() => customer.scan());
  const findings = db.selectFrom('findings').select('id').where('tenant_profile_id', '=', customer.id);
  const on = (name: string) => findings.where('subject', 'like', `%/${name}`).executeTakeFirstOrThrow();
  const accept = async (name: string, by: string, reason: string) =>
    acceptFinding(
      { db, actor: { ...admin.actor, name: by } },
      { ...(await on(name)), reason, until: fromNow(5 * DAY_MS).toISOString() },
    );

  await play(1, () => customer.scan());
  await play(2, async () => {
    await scan([hr([PUBLIC, file(2, 'back.docx'), KEPT, TO_SALES, WIDER]), ...others]);
    await accept('kept.docx', 'Olive', 'For the audit');
    await commentOnFinding(admin, { ...(await on('gone.docx')), text: 'Well done' });
  });
  await play(3, async () => {
    const partly = { ...plainSite('legal', { unreadable: true }), ...OWNED };
    const sites = [hr([PUBLIC, BACK, KEPT, TO_SALES, WIDER]), partly, owned('vault', LOCKED), owned('old')];
    await scan(sites, { denyGraph: ['/users'] });
  });
  await play(4, async () => {
    await withdrawAcceptance(admin, await on('kept.docx'));
    await accept('kept.docx', 'Oscar', 'Still for the audit');
    await accept('back.docx', 'Oscar', 'It keeps coming back');
    const renamed = hr([BACK, { ...KEPT, name: 'renamed.docx' }, GONE, TO_SALES, WIDER], { title: 'People' });
    await scan([renamed, owned('legal', LOCKED), owned('vault')], { sales: [ANN, GUEST] });
  });
  await play(5, () => customer.register({ disabled: true }).then(() => customer.scan()));
  await play(6, () => customer.register({}).then(() => customer.scan()));
  await play(15, async () => {});
  await play(16, async () => {
    await customer.scan();
    await updateCheckSetting(admin, { id: customer.id, check_id: 'sharepoint.added-permission', enabled: false });
    const left = findings.where('source', '=', 'sharepoint').where('state', '<>', 'resolved');
    await eventually(async () => expect(await left.execute()).toEqual([]));
  });

  noonOf(17);
  for (const job of await db.selectFrom('scan_jobs').select('id').execute()) await deleteScan(admin, job);
});

test('every past period gives the same report as the night after, whatever has happened since', async () => {
  expect(nights.size).toBe(8);
  for (const { content, rows } of nights.values()) expect(await reportOf(content.spec)).toEqual({ content, rows });
});

test('each report says what the portal showed on its last day', () => {
  for (const { content, rows, dashboard, findings } of nights.values()) {
    const { open, accepted, opened, fixed, swallowed, sites } = dashboard;
    expect(content.figures).toMatchObject({ open, accepted, opened, fixed, swallowed });
    expect(content.trend.slice(-dashboard.trend.length)).toEqual(
      dashboard.trend.map(({ day, open }) => ({ day, open })),
    );
    expect(content.coverage).toMatchObject({
      examined: { total: sites.whole },
      unread: { total: sites.unread + sites.partial + sites.outdated },
      skipped: { total: sites.skipped },
    });
    expect(content.coverage.lastReadAt?.toISOString()).toBe(dashboard.last_read_at);

    const listed = findings.filter(({ resolved_at }) => !resolved_at || resolved_at >= content.spec.period.start);
    expect(rows.map((row) => row.finding_id).sort()).toEqual(listed.map(({ id }) => id).sort());
    for (const finding of listed) {
      const { state, severity, subject, resolution, rechecked, accepted_by, accepted_reason, accepted_until } = finding;
      expect(rows.find((row) => row.finding_id === finding.id)).toMatchObject({
        ...{ state, severity, subject, resolution, rechecked, accepted_by, accepted_reason, accepted_until },
        site_title: finding.place_title,
      });
    }
  }
});

test('figures, lists and rows agree, and the figures follow from those before', () => {
  const add = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
  for (const { content, rows } of nights.values()) {
    const { figures, before } = content;
    const open = add(Object.values(figures.open));
    expect([content.open.rows.length, content.open.total, content.urgent.total]).toEqual([open, open, open]);
    expect(add(content.checks.flatMap((check) => Object.values(check.open)))).toBe(open);
    expect([content.accepted.rows.length, content.fixed.rows.length]).toEqual([figures.accepted, figures.fixed]);
    expect(add(rows.map((row) => row.times_opened))).toBe(figures.opened);
    expect(add(rows.map((row) => row.times_fixed))).toBe(figures.fixed);
    const atStart = before ? add([...Object.values(before.figures.open), before.figures.accepted]) : 0;
    const closed = figures.fixed + figures.swallowed + figures.noLongerChecked;
    expect(atStart + figures.opened - closed).toBe(open + figures.accepted);
  }
});

test('a fix that did not last says so, and what was swallowed or is no longer checked is no fix', () => {
  const fixes = (number: number) => night(number).content.fixed.rows.map(({ name, how }) => `${name}: ${how}`);
  expect(fixes(2).sort()).toEqual(['back.docx: The cause was removed', 'gone.docx: The object was deleted']);
  expect(fixes(3).sort()).toEqual([
    'back.docx: The cause was removed, but the finding came back',
    'gone.docx: The object was deleted',
  ]);
  expect(night(3).content.figures).toEqual({
    open: { critical: 1, high: 0, medium: 0, low: 5 },
    accepted: 1,
    opened: 2,
    fixed: 2,
    swallowed: 1,
    noLongerChecked: 0,
  });
  const switchedOff = night(16).rows.filter(({ resolution }) => resolution === 'no_longer_checked');
  expect(switchedOff.map(({ fixed }) => fixed)).toEqual(Array(7).fill(false));
  expect(night(16).content.figures.noLongerChecked).toBe(7);
});

test('an acceptance is the one that held then, on the object as it was called then', () => {
  expect(night(3).content.accepted.rows).toMatchObject([
    { name: 'kept.docx', place: 'hr', acceptedBy: 'Olive', reason: 'For the audit' },
  ]);
  expect(night(4).content.accepted.rows).toMatchObject([
    { name: 'renamed.docx', place: 'People', acceptedBy: 'Oscar', reason: 'Still for the audit' },
    { name: 'back.docx', reason: 'It keeps coming back' },
  ]);
  expect(night(15).content.accepted.total).toBe(0);
});

test('what could not be read is named, with the reason of that day', () => {
  const unread = (number: number) =>
    night(number).content.coverage.unread.rows.map((row) => `${path(row.address)} ${row.extent}: ${path(row.reason)}`);
  const gaps = (number: number) => night(number).content.coverage.gaps.rows.map(({ text }) => text);
  expect(unread(3)).toEqual([
    expect.stringMatching(/^\/sites\/legal partial: Could not read \/sites\/legal\/Docs\. SharePoint refused access\./),
    expect.stringMatching(/^\/sites\/vault failed: SharePoint refused access\./),
  ]);
  expect(gaps(3)).toEqual([expect.stringMatching(/^The user accounts could not be read.* lacks a permission/)]);
  expect(night(4).content.coverage.examined.rows.map(({ title }) => title)).toEqual(['People', 'vault']);
  expect(gaps(4)).toEqual([]);
  expect(unread(5)).toHaveLength(3);
  expect(gaps(5)).toEqual([
    'The latest scan could not get the list of sites. Microsoft did not let the monitoring sign in.',
  ]);
  expect(unread(15)[0]).toMatch(/^\/sites\/hr failed: Last read on .*, over a week earlier/);
  expect(unread(16)).toHaveLength(1);
  expect(night(16).content.coverage).toMatchObject({
    scansInPeriod: 5,
    skipped: { rows: [{ reason: expect.stringContaining('default start site') }] },
  });
});

test('before the first read nothing is known, and an empty period has a state but no movement', async () => {
  const early = await loadReportContent(installation.db, specOf([customer], -5, 0));
  expect(early).toMatchObject({ before: null, coverage: { lastReadAt: null, gaps: { total: 1 } } });
  expect(early.sources).toMatchObject([
    { figures: [], introduction: expect.stringContaining('No site had been read') },
  ]);
  expect(night(1).content.before).toBeNull();
  const { trend } = night(3).content;
  expect(trend).toHaveLength(28);
  expect(trend.filter(({ open }) => open).map((point) => point.day)).toEqual([day(1), day(2), day(3)]);

  const empty = await loadReportContent(installation.db, specOf([customer], 4, 3));
  expect(empty.figures).toEqual({ ...night(3).content.figures, opened: 0, fixed: 0, swallowed: 0 });
  expect(empty.open).toEqual(night(3).content.open);
});

test('a report on a day that is not over stops at its moment, also within a quarter of an hour', async () => {
  const accepting = installation.db.selectFrom('finding_events').select('at').where('actor_name', '=', 'Olive');
  const { at } = await accepting.executeTakeFirstOrThrow();
  for (const [later, accepted] of [0, 1].entries()) {
    const spec = specOf([customer], 2, 2, { asOf: new Date(at.getTime() + later) });
    const content = await loadReportContent(installation.db, spec);
    expect([content.figures.accepted, content.accepted.rows.length]).toEqual([accepted, accepted]);
    expect(content.trend.at(-1)).toEqual({ day: day(2), open: content.figures.open });
  }
});

test('a scan that finds things as they were adds one row of history, and erasing the customer leaves none', async () => {
  const { admin, db } = installation;
  const tables = ['past_coverage', 'past_descriptions', 'past_rechecks', 'scan_endings'] as const;
  const sizes = () =>
    Promise.all(tables.map(async (table) => (await db.selectFrom(table).select('id').execute()).length));
  for (const disabled of [false, true]) {
    await customer.register({ disabled });
    await customer.scan();
    const before = await sizes();
    await customer.scan({ mode: 'incremental' });
    expect((await sizes()).map((size, index) => size - Number(before[index]))).toEqual([0, 0, 0, 1]);
  }
  await eraseTenant(admin, { id: customer.id, confirm_name: customer.domain });
  expect(await sizes()).toEqual([0, 0, 0, 0]);
});
