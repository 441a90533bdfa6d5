import { expect, onTestFinished, test, vi } from 'vitest';
import { getJob } from '@/server/scans/get-job';
import { importSiteList } from '@/server/scans/import-site-list';
import { previewSiteList } from '@/server/scans/preview-site-list';
import { getTenant } from '@/server/tenants/get-tenant';
import { addCustomer, ended } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { plainSite, site, tenant } from '@/server/testing/tenant-parts';

const installation = testInstallation();

const SITES = [
  site('Home', [], { path: '/' }),
  site('apps', [], { appCatalog: true }),
  site('HR', [], { webs: [{ path: 'old', title: 'Old' }] }),
  site('HR-old'),
  site('Ünï code'),
  site('ann', [], { path: '/personal/ann_acme_example', personal: true }),
];

const summary = ({ targets }: { targets: { site_url: string; status: string }[] }) =>
  targets.map(({ site_url, status }) => `${site_url.replace(/^https:\/\/t[0-9a-f]{8}/, '')} ${status}`);

test.each([false, true])(
  'a whole tenant is its site collections, once each (subsites listed: %s)',
  async (discoveryListsSubsites) => {
    const customer = await addCustomer(installation, tenant(SITES, { behaviour: { discoveryListsSubsites } }));
    const job = await customer.scan();
    expect(job.status).toBe('completed');
    expect(summary(job)).toEqual([
      '-my.sharepoint.com/personal/ann_acme_example completed',
      '.sharepoint.com skipped',
      '.sharepoint.com/sites/apps skipped',
      '.sharepoint.com/sites/HR completed',
      '.sharepoint.com/sites/HR-old completed',
      '.sharepoint.com/sites/Ünï code completed',
    ]);
    const { sharepoint_hosts } = await getTenant(installation.admin, { id: customer.id });
    expect(sharepoint_hosts).toEqual([`${customer.domain}-my.sharepoint.com`, `${customer.domain}.sharepoint.com`]);
  },
);

test('discovery is followed through all its pages', async () => {
  const customer = await addCustomer(
    installation,
    tenant(Array.from({ length: 205 }, (_, i) => site(`s${i}`, [], { state: 'locked' }))),
  );
  expect((await customer.scan()).target_counts).toMatchObject({ total: 205, failed: 205 });
});

test.each([[[]], [['getAllSites']]])(
  'an address means its site, and repeats count once (Graph refuses: %j)',
  async (denyGraph) => {
    const customer = await addCustomer(installation, tenant(SITES, { behaviour: { denyGraph } }));
    const paths = [
      '/SITES/hr/',
      '/sites/HR/old/Docs/Forms/AllItems.aspx?id=1',
      '/sites/hr-old/no/such/page.aspx',
      '/SitePages/Home.aspx',
      '/sites/%C3%9Cn%C3%AF%20code/100%25',
      '/sites/none/page.aspx',
      '/sites/hr/Docs/Export%20contoso.sharepoint.com.xlsx',
    ];
    const job = await customer.scan({
      site_urls: paths.map((path) => customer.origin + path),
      skip_default_sites: false,
    });
    expect(summary(job)).toEqual([
      '.sharepoint.com completed',
      '.sharepoint.com/sites/HR completed',
      '.sharepoint.com/sites/HR-old completed',
      '.sharepoint.com/sites/none failed',
      '.sharepoint.com/sites/Ünï code completed',
    ]);
  },
);

test("another tenant's site is never called", async () => {
  const [own, other] = [
    await addCustomer(installation, tenant([plainSite('hr')])),
    await addCustomer(installation, tenant([plainSite('hr')])),
  ];
  const job = await own.scan({ site_urls: [`${own.origin}/sites/hr`, `${other.origin}/sites/hr`] });
  expect(job.target_counts).toMatchObject({ completed: 1, failed: 1 });
  expect(job.targets.find(({ status }) => status === 'failed')).toMatchObject({
    attempts: 0,
    message: expect.stringContaining("not one of this tenant's"),
  });
  expect((await installation.simulator.requests()).filter(({ host }) => host.startsWith(other.domain))).toEqual([]);
});

test('an address that is not SharePoint is refused, by its position', async () => {
  const customer = await addCustomer(installation, tenant([]));
  const site_urls = [`${customer.origin}/sites/hr`, 'https://example.com/sites/hr'];
  await expect(customer.start({ site_urls })).rejects.toMatchObject({
    code: 'invalid',
    fields: { 'site_urls.1': expect.any(String) },
  });
  await expect(customer.start({ site_urls: [`${customer.origin}/sites/hr/a%00b`] })).rejects.toMatchObject({
    code: 'invalid',
  });
  await expect(customer.start({ site_urls: [] })).rejects.toMatchObject({ code: 'invalid' });
});

test('refused discovery fails the job with the permission that is missing', async () => {
  const job = await (
    await addCustomer(installation, tenant(SITES, { behaviour: { denyGraph: ['getAllSites'] } }))
  ).scan();
  expect(job).toMatchObject({ status: 'failed', targets: [], message: expect.stringContaining('Sites.Read.All') });
});

test('an import stops at a wrong address unless told not to, and always says what it left out', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant(SITES));
  const rows = ['Name;URL', `HR;${customer.origin}/sites/HR`, `Page;${customer.origin}/sites/hr/a.aspx`, 'Total;2'];
  const upload = (lines: string[]) => ({ file: new File([lines.join('\r\n')], 'sites.csv') });
  const tenant_profile_id = customer.id;

  const job = await ended(installation, (await importSiteList(admin, { tenant_profile_id, ...upload(rows) })).id);
  expect([summary(job), job.message]).toEqual([
    ['.sharepoint.com/sites/HR completed'],
    expect.stringContaining('Row 4'),
  ]);

  const wrong = upload([...rows, 'Shop;https://example.com/sites/shop']);
  expect(await previewSiteList(admin, wrong)).toMatchObject({
    rows: 5,
    repeats: 1,
    sites: { total: 1 },
    ignored: { total: 1 },
    rejected: { total: 2 },
  });
  await expect(importSiteList(admin, { tenant_profile_id, ...wrong })).rejects.toThrow(/^Row 5/);
  const { id } = await importSiteList(admin, { tenant_profile_id, ...wrong, skip_rejected_rows: true });
  expect((await getJob(admin, { id })).message).toContain('Row 5');
  await expect(importSiteList(admin, { tenant_profile_id, ...upload(['Name;URL']) })).rejects.toThrow(
    'no SharePoint address',
  );
});

test('a site that discovery lists without an address fails by itself', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('a'), plainSite('b')]));
  const realFetch = fetch;
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, options) => {
    const response = await realFetch(url, options);
    return String(url).includes('getAllSites')
      ? new Response((await response.text()).replace('"webUrl"', '"other"'))
      : response;
  });
  onTestFinished(() => spy.mockRestore());
  expect((await customer.scan()).target_counts).toMatchObject({ completed: 1, failed: 1 });
});
