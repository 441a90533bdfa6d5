import { expect, test } from 'vitest';
import { getJob } from '@/server/scans/get-job';
import { addCustomer, deviationsOf, eventually } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { findingLines } from '@/server/testing/stored-state';
import { BOB, GUEST, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import type { LinkKind } from '../vocabulary';
import { resolveSharingLinks } from './resolve-sharing-links';
import { summarizeLinks } from './summarize-links';

const installation = testInstallation();

const sharedWith = (members: string[], behaviour = {}) =>
  tenant(
    [
      site('hr', [library([sharedByLink(1, 'a', { members })])], {
        webs: [
          {
            path: 'sub',
            title: 'Sub',
            lists: [library([sharedByLink(2, 'b', { kind: 'OrganizationView', audience: 'organization', members })])],
          },
        ],
      }),
    ],
    { behaviour },
  );

async function refresh(id: string, link_types?: LinkKind[]) {
  await resolveSharingLinks(installation.admin, { id, link_types });
  return eventually(async () => {
    const { latest_refresh } = await summarizeLinks(installation.admin, { id });
    expect(latest_refresh?.finished_at).toBeTruthy();
    return latest_refresh;
  });
}

const standing = async (id: string) =>
  (await deviationsOf(installation, id)).map((row) => `${row.people_count} ${row.risk}`);

test('the chosen kinds of link get their present members and risk, in this job only', async () => {
  const customer = await addCustomer(installation, sharedWith([BOB]));
  const [earlier, { id }] = [await customer.scan(), await customer.scan()];
  expect((await summarizeLinks(installation.admin, { id })).kinds).toEqual([
    { kind: 'Flexible', count: 1 },
    { kind: 'OrganizationView', count: 1 },
  ]);
  await customer.load(sharedWith([BOB, GUEST]));

  expect(await refresh(id)).toMatchObject({
    status: 'completed',
    link_types: ['AnonymousView', 'AnonymousEdit', 'Flexible'],
    links_total: 1,
    links_read: 1,
  });
  expect(await standing(id)).toEqual(['2 high', '1 low']);
  await refresh(id, ['OrganizationView']);
  expect(await standing(id)).toEqual(['2 high', '2 high']);
  expect((await getJob(installation.admin, { id })).risk_counts).toMatchObject({ high: 2, low: 0 });
  expect(await standing(earlier.id)).toEqual(['1 low', '1 low']);

  expect(await refresh(earlier.id)).toMatchObject({
    status: 'completed_with_errors',
    links_unread: 1,
    message: expect.stringContaining('newer scan'),
  });
});

test.each([
  ['is refused', sharedWith([GUEST], { denySharingInformation: true }), '403'],
  ['is gone', tenant([site('hr')]), 'no longer'],
  ['is in a site that is now locked', tenant([site('hr', [], { state: 'locked' })]), 'locked'],
])('a link that %s keeps what the scan read, and the refresh says why', async (_, later, reason) => {
  const customer = await addCustomer(installation, sharedWith([BOB]));
  const { id } = await customer.scan();
  await customer.load(later);
  expect(await refresh(id)).toMatchObject({
    status: 'completed_with_errors',
    links_read: 0,
    links_unread: 1,
    message: expect.stringContaining(reason),
  });
  expect(await standing(id)).toEqual(['1 low', '1 low']);
});

test('a later scan that found nothing changed follows a refresh of an earlier one', async () => {
  const customer = await addCustomer(installation, sharedWith([BOB]));
  const [earlier, later] = [await customer.scan(), await customer.scan()];
  await customer.load(sharedWith([GUEST]));
  await refresh(earlier.id);
  expect(await standing(later.id)).toEqual(['1 high', '1 low']);
  expect((await refresh(later.id))?.status).toBe('completed');
});

test('a refresh does not vouch for the findings of a site that the latest scan could not read', async () => {
  const customer = await addCustomer(installation, sharedWith([BOB]));
  const { id } = await customer.scan();
  await customer.load(tenant([site('hr', [], { state: 'locked' })]));
  await customer.scan();
  await customer.load(sharedWith([BOB]));
  await refresh(id);
  expect(await findingLines(installation.db, customer.id, 'sharepoint.added-permission')).toEqual([
    expect.stringMatching(/not rechecked$/),
    expect.stringMatching(/not rechecked$/),
  ]);
});
