import { expect, test } from 'vitest';
import { LINKS } from '../../testing/example-tenant';
import { column, postJson, startHarness } from '../../testing/harness';

const { connect } = await startHarness();
const acme = await connect();

const address = ({ files }: typeof acme, id: number) =>
  `${files}/items(${id})/GetSharingInformation?$select=permissionsInformation&$expand=permissionsInformation`;

async function links(id: number, request = {}, tenant = acme) {
  const { permissionsInformation } = await tenant.read(address(tenant, id), postJson({ request }));
  const all: { linkDetails: Record<string, unknown> }[] = permissionsInformation.links;
  const { live = [], placeholders = [] } = Object.groupBy(all, (link) =>
    link.linkDetails.IsActive ? 'live' : 'placeholders',
  );
  return { live, placeholders: placeholders.map((link) => link.linkDetails) };
}

test('a link tells its audience, rights and members, among placeholders', async () => {
  const { live, placeholders } = await links(1);
  expect(column(placeholders, 'LinkKind')).toEqual([2, 3, 4, 5]);
  expect(live).toMatchObject([
    {
      isInherited: false,
      linkDetails: {
        ShareId: LINKS.people,
        LinkKind: 6,
        AllowsAnonymousAccess: false,
        RestrictedShareMembership: true,
        IsEditLink: true,
        Expiration: '',
        Url: expect.stringContaining('simulated-link-secret'),
      },
      linkMembers: [
        { email: 'ann@acme.example', isExternal: false },
        { loginName: 'i:0#.f|membership|urn%3aspo%3aguest#vi@far.example', isExternal: true },
      ],
    },
  ]);
});

test('members are cut at the number asked for, and the total is not', async () => {
  expect((await links(1, { maxLinkMembersToReturn: 1 })).live).toMatchObject([
    { linkMembers: [{}], totalLinkMembersCount: 2 },
  ]);
});

test("a folder's link shows as inherited below it", async () => {
  expect((await links(2)).live).toMatchObject([{ isInherited: true }]);
  expect((await links(2, { populateInheritedLinks: false })).live).toEqual([]);
});

test('a dead link is left out, although its group lingers', async () => {
  const linkDetails = { ShareId: LINKS.anyone, RequiresPassword: true, Expiration: '2031-01-01T00:00:00.000Z' };
  expect((await links(300)).live).toMatchObject([{ linkDetails }]);

  const { UniqueId } = await acme.read(`${acme.files}/items(300)?$select=UniqueId`);
  const titles = column((await acme.read(`${acme.web}/sitegroups`)).value, 'Title');
  expect(titles).toContain(`SharingLinks.${UniqueId}.OrganizationEdit.${LINKS.dead}`);
});

test('it takes a POST with known options only', async () => {
  expect(await acme.status(address(acme, 1), { method: 'POST' })).toBe(200);
  expect(await acme.status(address(acme, 1))).toBe(405);
  expect(await acme.status(address(acme, 1), postJson({ request: { colour: 1 } }))).toBe(400);
});

test('linksOmittedFromAssignments leaves a link to be found here alone', async () => {
  const other = await connect({ behaviour: { linksOmittedFromAssignments: true } });
  expect((await other.read(`${other.files}/items(300)/roleassignments`)).value).toEqual([]);
  expect((await links(300, {}, other)).live).toHaveLength(1);
});

test('denySharingInformation refuses it', async () => {
  const other = await connect({ behaviour: { denySharingInformation: true } });
  expect(await other.status(address(other, 1), { method: 'POST' })).toBe(403);
});
