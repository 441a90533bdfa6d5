import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { setClientSecret } from '@/server/tenants/set-client-secret';
import { addCustomer, linesOf } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { BOB, file, library, PLAIN_LINE, plainSite, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';

const installation = testInstallation();
afterEach(() => installation.restartWorker());

const spread = (count: number) => Array.from({ length: count }, (_, i) => file(1 + i * 7, `f${i}`, [BOB, 'Read']));

describe('what cannot be read is named, and the rest goes on', () => {
  test('locked, redirected and missing sites, and a refused list', async () => {
    const customer = await addCustomer(
      installation,
      tenant([
        plainSite('fine'),
        site('locked', [], { state: 'locked' }),
        site('moved', [], { redirectTo: 'https://elsewhere.sharepoint.com/sites/moved' }),
        site('sealed', [library([], { path: 'Sealed', unreadable: true }), ...(plainSite('').lists ?? [])]),
      ]),
    );
    const job = await customer.scan({
      site_urls: ['fine', 'locked', 'missing', 'moved', 'sealed'].map((name) => `${customer.origin}/sites/${name}`),
    });
    expect(job.status).toBe('completed_with_errors');
    expect(job.targets.map(({ status, attempts, message }) => [status, attempts, message])).toEqual([
      ['completed', 1, null],
      ['failed', 1, expect.stringMatching(/403.*locked/)],
      ['failed', 1, expect.stringContaining('404')],
      ['failed', 1, expect.stringContaining('redirects this address to https://elsewhere.sharepoint.com/sites/moved,')],
      ['partial', 1, expect.stringMatching(/sealed\/Sealed: Its items could not be read/)],
    ]);
    expect(await linesOf(installation, job.id)).toEqual([PLAIN_LINE, PLAIN_LINE]);
    expect((await installation.simulator.requests()).filter(({ host }) => host.startsWith('elsewhere'))).toEqual([]);
  });

  test('a next link to another host is not followed', async () => {
    const customer = await addCustomer(
      installation,
      tenant([plainSite('big', { fillTo: 6000 })], { behaviour: { nextLinkHost: 'stray.sharepoint.com' } }),
    );
    const job = await customer.scan();
    expect(job.targets[0]).toMatchObject({
      status: 'partial',
      message: expect.stringContaining('stray.sharepoint.com'),
    });
    expect(await linesOf(installation, job.id)).toEqual([PLAIN_LINE]);
    expect((await installation.simulator.requests()).filter(({ host }) => host.startsWith('stray'))).toEqual([]);
  });

  test.each([
    ['a small list', 0],
    ['a large list', 500],
  ])('the cap on unique items in %s', async (_, fillTo) => {
    await installation.restartWorker({ SCAN_MAX_ITEMS_PER_LIST: '5' });
    const sites = [5, 6].map((count) => site(`s${count}`, [library(spread(count), { fillTo: fillTo || undefined })]));
    const job = await (await addCustomer(installation, tenant(sites))).scan();
    expect(job.targets.map(({ status, risk_counts, message }) => [status, risk_counts.low, message])).toEqual([
      ['completed', 5, null],
      ['partial', 5, expect.stringContaining('SCAN_MAX_ITEMS_PER_LIST')],
    ]);
  });

  test('a list that never answers is tried again, and then left as a gap', async () => {
    await installation.restartWorker({
      SCAN_HTTP_TIMEOUT_SEC: '2',
      SCAN_HTTP_MAX_RETRIES: '0',
      SCAN_TARGET_MAX_RETRIES: '1',
      SCAN_LIST_PAGE_SIZE: '100',
    });
    const lists = [library([], { path: 'Stuck', fillTo: 200, maxPageSize: 1 }), ...(plainSite('').lists ?? [])];
    const job = await (await addCustomer(installation, tenant([site('hr', lists)]))).scan();
    expect(job.targets[0]).toMatchObject({
      status: 'partial',
      attempts: 2,
      message: expect.stringContaining('did not answer within 2 seconds'),
    });
    expect(await linesOf(installation, job.id)).toEqual([PLAIN_LINE]);
  });

  test('the time limit keeps what was read before it', async () => {
    await installation.restartWorker({ SCAN_TARGET_TIMEOUT_SEC: '4' });
    const lists = [
      library([], { path: 'Stuck', fillTo: 200, maxPageSize: 1 }),
      ...(plainSite('', { fillTo: 200 }).lists ?? []),
    ];
    const job = await (await addCustomer(installation, tenant([site('hr', lists)]))).scan();
    expect(job.targets[0]).toMatchObject({
      status: 'partial',
      attempts: 1,
      message: expect.stringContaining('SCAN_TARGET_TIMEOUT_SEC'),
    });
    expect(await linesOf(installation, job.id)).toEqual([PLAIN_LINE]);
  });

  test.each([
    ['its subsite is renamed', 'partial', { path: 'new', items: true }],
    ['it is deleted', 'completed', { path: 'old', items: false }],
  ])('an item that is gone after the sweep because %s leaves the site %s', async (_, status, later) => {
    const contents = ({ path, items }: typeof later) =>
      tenant([
        site('hr', [], { webs: [{ path, title: 'Sub', lists: [library(items ? spread(1) : [], { fillTo: 200 })] }] }),
      ]);
    const customer = await addCustomer(installation, contents({ path: 'old', items: true }));
    const realFetch = fetch;
    const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, options) => {
      if (String(options?.body).includes('/items(1)')) await customer.load(contents(later));
      return realFetch(url, options);
    });
    onTestFinished(() => spy.mockRestore());
    expect((await customer.scan()).targets).toMatchObject([{ status, risk_counts: { low: 0 } }]);
  });

  test('a client secret fails every site, and says why', async () => {
    const customer = await addCustomer(installation, tenant([plainSite('hr')]), { secret: 'sesame' });
    await setClientSecret(installation.admin, { id: customer.id, client_secret: 'sesame' });
    expect((await customer.scan()).targets).toMatchObject([
      { status: 'failed', attempts: 1, message: expect.stringContaining('needs a certificate') },
    ]);
  });
});

describe('what passes is got through', () => {
  const busy = () =>
    site('busy', [library([...spread(60), sharedByLink(999, 'link', { audience: 'anyone' })], { fillTo: 11_000 })]);

  test.each([
    ['throttled parts of batches', { failEvery: 19 }],
    ['batches that stop at their first failure', { failEvery: 19, batchStopsAtFailure: true }],
    ['tokens that expire every other request', { tokenUses: 2 }],
    ['empty pages that have a successor', { emptyPages: true }],
  ])('%s', async (_, behaviour) => {
    const customer = await addCustomer(installation, tenant([busy(), plainSite('small')], { behaviour }));
    const job = await customer.scan();
    expect(job).toMatchObject({ status: 'completed', risk_counts: { critical: 1, low: 61 } });
    expect(job.targets.map(({ attempts }) => attempts)).toEqual([1, 1]);
  });

  test('pages that are too large are asked for in halves', async () => {
    await installation.restartWorker({ SCAN_HTTP_TIMEOUT_SEC: '2' });
    const customer = await addCustomer(
      installation,
      tenant([site('hr', [library([file(5999, 'last', [BOB, 'Read'])], { fillTo: 6000, maxPageSize: 2500 })])]),
    );
    const job = await customer.scan();
    expect([job.status, await linesOf(installation, job.id)]).toEqual(['completed', ['/Docs/last | Bob | Read | low']]);
  });

  test('a quota is waited out, and the wait does not count against the time limit', async () => {
    await installation.restartWorker({ SCAN_TARGET_TIMEOUT_SEC: '6' });
    const customer = await addCustomer(
      installation,
      tenant([busy()], { behaviour: { unitsPerMinute: 250, quotaWindowSeconds: 10 } }),
    );
    expect(await customer.scan()).toMatchObject({ status: 'completed', risk_counts: { critical: 1, low: 60 } });
    const { refused, early } = await customer.stats();
    expect(refused).toBeGreaterThan(0);
    expect(early).toBe(0);
  });

  test('a tenant that has refused nothing is not paced', async () => {
    const customer = await addCustomer(installation, tenant([busy()]));
    await customer.scan();
    const paces = await installation.db
      .selectFrom('tenant_paces')
      .select(['allowance', 'wait_until'])
      .where('tenant_id', '=', customer.tenantId)
      .execute();
    expect(paces).toEqual(Array(2).fill({ allowance: null, wait_until: null }));
  });
});
