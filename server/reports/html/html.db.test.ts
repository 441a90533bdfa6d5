import { sql } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { loadBrand } from '@/server/branding/brand';
import { setCustomerLogo } from '@/server/branding/logos/customer-logo';
import { setProviderLogo } from '@/server/branding/logos/provider-logo';
import { exportPersonAccess } from '@/server/sources/sharepoint/access/export-person-access';
import { createTenant } from '@/server/tenants/create-tenant';
import { accessTenant } from '@/server/testing/access-tenant';
import { addCustomer } from '@/server/testing/customer';
import { linesOf, markupOf, sectionOf, textOf } from '@/server/testing/html-file';
import { testInstallation } from '@/server/testing/installation';
import { reportDays } from '@/server/testing/report-days';
import { ANN, BOB, file, guid, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import { loadReportContent } from '../content/load-report-content';
import type { ReportSpec } from '../report-spec';
import { MAX_LISTED_ROWS } from './listing/listing';
import { renderHtml } from './render-html';

const installation = testInstallation();
const { noonOf, specOf } = reportDays('Europe/Amsterdam');

const RIGHTS = 'sharepoint-rights';
const MARKUP = `</script><img src=x onerror="go('&amp;')">`;

type Customer = Awaited<ReturnType<typeof addCustomer>>;
/** Has every route, and changes on day 3. */
let acme: Customer;
/** Has markup in its names. */
let odd: Customer;
/** Has groups and a site that cannot be read. */
let murky: Customer;
let clean: Customer;
let busy: Customer;

const groupOf = (id: number, name: string) => ({ id: guid(id), name, members: [BOB] });

function oddTenant() {
  const docs = library([file(1, "it's <i>&.txt", [`group:${guid(1)}`, MARKUP])]);
  return tenant([site('odd', [docs], { title: MARKUP, roles: [{ name: MARKUP, high: 0, low: 1 }] })], {
    users: [ANN, BOB].map((user) => ({ upn: user.slice(5), name: MARKUP })),
    groups: [groupOf(1, MARKUP)],
  });
}

function murkyTenant(...denied: number[]) {
  const docs = library([file(1, 'bid.docx', [`group:${guid(1)}`, 'Read'], [`group:${guid(2)}`, 'Edit'])]);
  const grants = [2, 3].map((id): [string, string] => [`group:${guid(id)}`, 'Read']);
  return tenant([site('deals', [docs], { grants }), site('vault', [], { state: 'locked' })], {
    groups: [groupOf(1, 'Bidders'), groupOf(2, 'Lawyers'), groupOf(3, 'Notaries')],
    behaviour: { denyGraph: denied.map(guid) },
  });
}

const logo = (fill: string) =>
  new File(
    [`<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8z" fill="${fill}"/></svg>`],
    'logo.svg',
  );

beforeAll(async () => {
  const { contents, hr, docs } = accessTenant();
  hr.groups?.push({ title: 'Reviewers', members: [BOB, `group:${guid(3)}`] });
  docs.items?.push(file(8, 'review', ['site:Reviewers', 'Read']), file(9, 'minutes', [BOB, 'Read']));
  acme = await addCustomer(installation, contents);
  odd = await addCustomer(installation, oddTenant());
  murky = await addCustomer(installation, murkyTenant(1));
  clean = await addCustomer(installation, tenant([site('calm', [], { admins: [ANN] })]));
  busy = await addCustomer(
    installation,
    tenant([
      site('archive', [library([sharedByLink(1, 'open', { audience: 'anyone' }), file(2, 'copied', [BOB, 'Read'])])]),
      site('zoo', [library([file(1, 'keys', [BOB, 'Full Control'])])]),
    ]),
  );
  await setProviderLogo(installation.admin, { file: logo('red') });
  await setCustomerLogo(installation.admin, { id: acme.id, file: logo('blue') });
  noonOf(1);
  await Promise.all([acme, odd, murky, clean, busy].map((customer) => customer.scan()));

  noonOf(3);
  hr.title = 'People';
  docs.items = docs.items?.filter(({ name }) => name !== 'board');
  const groups = contents.groups?.map((group) => (group.name === 'Sales' ? { ...group, members: [ANN] } : group));
  await acme.load({ ...contents, groups });
  await murky.load(murkyTenant(1, 2, 3));
  await Promise.all([acme.scan(), murky.scan()]);
  noonOf(4);
});

async function fileOf(
  customers: { id: string }[],
  { last = 1, merge = false, ...more }: Partial<ReportSpec> & { last?: number; merge?: boolean } = {},
) {
  const { db } = installation;
  const content = await loadReportContent(db, specOf(customers, 1, last, more));
  const brand = await loadBrand(db, customers.length === 1 ? customers[0]?.id : null);
  return new Response(await renderHtml(db, content, brand, { merge })).text();
}

async function personFileOf({ id }: Customer, more: Partial<Parameters<typeof exportPersonAccess>[1]> = {}) {
  const { body, fileName } = await exportPersonAccess(installation.admin, {
    id,
    user: BOB.slice(5),
    format: 'html',
    ...more,
  });
  return { fileName, file: await new Response(body).text() };
}

const lineOf = (file: string, name: string, id = RIGHTS) =>
  linesOf(file, id).find((line) => line.startsWith(`${name} `));

test('a file holds both logos, states its days and zone, and leads nowhere', async () => {
  const file = await fileOf([acme]);
  const brand = await loadBrand(installation.db, acme.id);
  const logos = [brand.logo, brand.customerLogo].map(
    (each) => `data:image/png;base64,${Buffer.from(each?.bytes ?? []).toString('base64')}`,
  );
  expect(markupOf(file).addresses.filter((address) => !address.startsWith('#'))).toEqual(['data:,', ...logos]);
  expect(file).not.toMatch(/url\(|@import|SharingLinks|guestaccess/i);
  const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'Europe/Amsterdam' }).format(
    specOf([acme], 1, 1).period.start,
  );
  expect(textOf(file)).toContain(`Period ${day} Shows the state at The end of ${day}`);
  expect(textOf(file)).toContain('Time zone Europe/Amsterdam');
});

test('groups start collapsed, with their counts, and nested members are marked', async () => {
  const file = await fileOf([acme]);
  expect(new Set(file.match(/<details class="group".*?>/g))).toEqual(new Set(['<details class="group">']));
  const whoOf = (name: string) => lineOf(file, name)?.split(' | ')[1];
  expect(whoOf('review')).toBe(
    'Reviewers 3 people, including 1 guest SharePoint group Bob bob@acme.example ' +
      'Team Members 2 members Nested group Gus gus@partner.example Guest Ann ann@acme.example',
  );
  expect(whoOf('Finance')).toBe(
    'All 2 people Directory group Cat cat@acme.example Disabled Bob bob@acme.example Nested, through Sales',
  );
  expect(whoOf('board')).toContain('Bob bob@acme.example Perhaps nested This group holds other groups: Hidden.');
  expect(whoOf('expired')).toMatch(/^Link for anyone 1 person Expired/);
});

test('merging folds a person’s rows within a site, and says how many there were', async () => {
  const [single, merged] = [await fileOf([acme]), await fileOf([acme], { merge: true })];
  expect([single, merged].map((file) => linesOf(file, RIGHTS).length)).toEqual([15, 13]);
  expect(textOf(single)).toContain('15 rows, not merged.');
  expect(textOf(merged)).toContain('15 rows before, 13 after.');
  expect(lineOf(merged, 'Fin')?.split(' | ')).toEqual([
    'Fin 2 places Folder · /Docs /Docs/Fin Design · Low /Docs/Fin Restricted View · Low /Docs/minutes Read · Low',
    'Bob bob@acme.example',
    'Design also Read, Restricted View',
    'Low',
  ]);
});

test('a past period keeps the grants, members and titles that there were at its end', async () => {
  const [then, later] = [await fileOf([acme], { last: 2 }), await fileOf([acme], { last: 3 })];
  expect([then, later].map((file) => lineOf(file, 'board') !== undefined)).toEqual([true, false]);
  expect(lineOf(then, 'Finance')).toContain('Bob bob@acme.example Nested, through Sales');
  expect(lineOf(later, 'Finance')).toContain('Ann ann@acme.example Nested, through Sales');
  expect(textOf(sectionOf(then, RIGHTS))).toContain(`hr ${acme.origin}/sites/hr`);
  expect(textOf(sectionOf(later, RIGHTS))).toContain(`People ${acme.origin}/sites/hr`);
});

test('unread groups are named, also those that have no row or were read before', async () => {
  const [then, later] = [await fileOf([murky]), await fileOf([murky], { last: 3 })];
  expect(textOf(then)).toContain('than this report shows: Bidders.');
  expect(textOf(later)).toContain('than this report shows: Bidders, Lawyers, Notaries.');
  expect(linesOf(later, RIGHTS)).toEqual([
    expect.stringContaining('Bidders number unknown Not all members could be read'),
    expect.stringMatching(/Lawyers .*Not all members could be read/),
  ]);
});

test('unread sites are named, whichever sections were chosen', async () => {
  const file = await fileOf([murky], { sections: ['fixed'] });
  expect(textOf(file)).toContain('2 sites could not be read in full.');
  expect(linesOf(file, 'coverage').map((line) => line.split(' | ')[0])).toEqual([
    `deals Read in part ${murky.origin}/sites/deals`,
    `vault Not read ${murky.origin}/sites/vault`,
  ]);
  expect((await fileOf([clean], { sections: ['fixed'] })).match(/<section.*?>/g)).toEqual(['<section id="fixed">']);
});

test('only a customer that was read sounds clean', async () => {
  const read = await fileOf([clean]);
  expect(textOf(read)).toContain('No findings were open.');
  expect(read).not.toContain('role="note"');
  const unread = textOf(await fileOf([await createTenant(installation.admin, { name: 'Unscanned' })]));
  expect(unread).toContain('This is not a clean result.');
  expect(unread).not.toMatch(/No findings were open|nobody had rights/);
});

test('markup in names stays text', async () => {
  const report = await fileOf([odd], { name: MARKUP, customers: [{ id: odd.id, name: MARKUP }] });
  expect(linesOf(report, RIGHTS)).toEqual([
    `it's <i>&.txt File · /Docs | ${MARKUP} 1 person Directory group ${MARKUP} bob@acme.example | ${MARKUP} | Low`,
  ]);
  for (const file of [report, (await personFileOf(odd, { merge: true })).file]) {
    expect(textOf(file)).toContain(MARKUP);
    // The provider's logo, and the file's own script.
    expect(markupOf(file).tags.filter((tag) => ['img', 'script', 'i'].includes(tag))).toEqual(['img', 'script']);
  }
});

test('customers whose people and groups have the same ids stay apart', async () => {
  const others = new RegExp(`${odd.domain}|${murky.domain}|onerror|Bidders|Lawyers`);
  for (const file of [await fileOf([acme], { last: 3 }), (await personFileOf(acme)).file]) {
    expect(file).toContain(acme.domain);
    expect(file).not.toMatch(others);
  }
  const both = await fileOf([acme, odd]);
  expect(linesOf(both, RIGHTS)).toEqual([
    ...linesOf(await fileOf([acme]), RIGHTS),
    ...linesOf(await fileOf([odd]), RIGHTS),
  ]);
  expect(textOf(sectionOf(both, RIGHTS))).toContain('Customer 1 · news');
});

test.each([
  ['nl', 'Map · /Docs | Bob bob@acme.example | Ontwerpen | Laag'],
  ['fr', 'Dossier · /Docs | Bob bob@acme.example | Conception | Faible'],
] as const)('in %s no English is left', async (language, line) => {
  const report = await fileOf([acme, murky], { language, last: 3 });
  expect(lineOf(report, 'Fin')).toBe(`Fin ${line}`);
  for (const file of [report, (await personFileOf(acme, { language, merge: true })).file]) {
    expect(file).toContain(`<html lang="${language}`);
    expect(textOf(file)).not.toMatch(/\b(the|and|not|of this|rows?|read|group|members|guest)\b/);
  }
});

test('a person’s report has each route, the links that they could use, and the merge', async () => {
  const { file, fileName } = await personFileOf(acme);
  expect(fileName).toMatch(/-access-bob-.*\.html$/);
  expect(linesOf(file, 'access')).toHaveLength(8);
  expect(lineOf(file, 'Fin', 'access')).toBe('Fin Folder · /Docs | By name | Design');
  expect(lineOf(file, 'review', 'access')).toMatch(/\| Reviewers 3 people.*Nested group.*\| Read$/);
  expect(linesOf(file, 'links').map((line) => line.split(' ')[0])).toEqual(['public', 'org']);

  const merged = (await personFileOf(acme, { merge: true })).file;
  expect(textOf(merged)).toContain('8 rows before, 2 after.');
  expect(linesOf(merged, 'access')[0]).toMatch(/^Whole site 5 places, 4 routes .*\| Site admin also Design/);
});

test('a person’s report says what it was narrowed to, and names what was not read', async () => {
  const narrowed = (await personFileOf(acme, { q: 'minutes' })).file;
  expect(textOf(narrowed)).toContain('shows only what matches: minutes.');
  expect(linesOf(narrowed, 'access')).toEqual(['minutes File · /Docs | By name | Read']);

  const { file, fileName } = await personFileOf(murky);
  expect(fileName).toMatch(/-incomplete\.html$/);
  expect(linesOf(file, 'gaps').map((line) => line.split(' ')[0])).toEqual([
    `${murky.origin}/sites/vault`,
    'Bidders',
    'Lawyers',
    'Notaries',
  ]);
});

test('a person’s report on a site that no scan knows is not a clean result', async () => {
  const site_url = `${acme.origin}/sites/mistyped`;
  const { file, fileName } = await personFileOf(acme, { site_url });
  expect(fileName).toMatch(/-incomplete\.html$/);
  expect(textOf(sectionOf(file, 'access'))).toContain('This is not a clean result.');
  expect(linesOf(file, 'gaps')).toEqual([`${site_url} Site | The scans know of no site at this address.`]);
  expect(linesOf((await personFileOf(acme, { site_url, language: 'nl' })).file, 'gaps')[0]).toContain('geen site');

  const known = await personFileOf(acme, { site_url: `${acme.origin}/sites/news` });
  expect(textOf(sectionOf(known.file, 'gaps'))).toContain('Everything was read.');
});

test('a listing that is too long keeps its worst rows, and counts the rest', async () => {
  await sql`
    insert into sharepoint_deviations
    select copy.* from sharepoint_deviations as original, generate_series(1, ${MAX_LISTED_ROWS}::integer) as n,
      jsonb_populate_record(original, jsonb_build_object('id', gen_random_uuid(), 'key', n, 'object_url', original.object_url || n)) as copy
    where original.object_url = ${`${busy.origin}/sites/archive/Docs/copied`}`.execute(installation.db);

  const rights = sectionOf(await fileOf([busy], { sections: ['sharepoint'] }), RIGHTS);
  expect(rights.match(/<tr><td/g)).toHaveLength(MAX_LISTED_ROWS);
  for (const text of ['10,003 rows, not merged.', '3 are left out.', 'This shows 9,999 of 10,002.', '>open<', '>keys<'])
    expect(rights.includes(text), text).toBe(true);
});
