import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { graphError } from '@/server/clients/graph';
import { nextLinkChecker, type Reply } from '@/server/clients/http';
import { decodeBatch } from '@/server/clients/sharepoint/batch-format';
import { interpret, orThrow } from '@/server/clients/sharepoint/client';
import { addressIn, collectionOf, type Read } from '@/server/clients/sharepoint/read';
import * as answers from './answers';
import { holdsUserContent } from './collect/collect-web';
import { DeviationFinder } from './deviations/finder';
import { SiteRoles, toRole } from './deviations/roles';
import { kindOfClaim, parseDirectoryClaim, parseLinkName } from './principals/claims';
import { reads } from './reads';
import { SiteChanges } from './rescan/changes';

/**
 * Responses that the PnP Core SDK recorded from real tenants, put through the scanner's own parsers. They were made
 * for other requests than ours, so where one lacks a field that we select, the parser is narrowed to the fields it has.
 */
const directory = process.env.CLEARVIEW_RECORDINGS_DIR ?? '';

function recording(number: number): Reply {
  const name = readdirSync(directory).find((file) => file.startsWith(`${String(number).padStart(2, '0')}-`));
  const { StatusCode, Response } = JSON.parse(
    readFileSync(join(directory, String(name)), 'utf8').replace(/^\ufeff/, ''),
  );
  return { status: StatusCode, headers: new Headers(), text: Response };
}

const outcomeOf = <Value>(reply: Reply, schema: Read<Value>['schema']) =>
  interpret({ path: '', schema }, reply, 'certificate');
const parsed = <Value>(number: number, schema: Read<Value>['schema']) => orThrow(outcomeOf(recording(number), schema));
const grantsOf = (assignments: answers.RoleAssignment[]) => new SiteRoles().grantsOf(assignments);
const lines = (assignments: answers.RoleAssignment[]) =>
  grantsOf(assignments).map(({ principalKey, role }) => `${principalKey} ${role.englishName}`);

const INHERITED = ['3 Full Control', '4 Read', '5 Edit'];

describe('role assignments', () => {
  test.each([
    [1, 'a unique subsite', true, ['11 Full Control', '11 Edit']],
    [2, 'an inheriting subsite, less Limited Access', false, INHERITED],
    [4, 'an inheriting list', false, INHERITED],
    [6, 'a unique item', true, ['11 Full Control', '11 Edit']],
    [7, 'a unique item that nobody can open', true, []],
  ])('%i: %s', (number, _, unique, expected) => {
    const { HasUniqueRoleAssignments, RoleAssignments } = parsed(number, reads.listGrants('').schema);
    expect([HasUniqueRoleAssignments, lines(RoleAssignments)]).toEqual([unique, expected]);
  });

  test.each([
    [3, ['11 Full Control', '11 Edit']],
    [5, ['11 Fullständig Behörighet', '11 Full Control']],
  ])('%i: as a collection', (number, expected) => {
    expect(lines(parsed(number, collectionOf(answers.roleAssignment)).items)).toEqual(expected);
  });

  test('8: assignments without their roles are a failed read, not an empty one', () => {
    const outcome = outcomeOf(recording(8), answers.securable.pick({ RoleAssignments: true }));
    expect(outcome).toMatchObject({ problem: 'rejected', message: expect.stringContaining('RoleDefinitionBindings') });
  });

  test('9: on a page of items', () => {
    const { items } = parsed(9, collectionOf(answers.item.omit({ UniqueId: true, HasUniqueRoleAssignments: true })));
    expect(items.map((item) => lines(item.RoleAssignments))).toEqual(Array(5).fill(INHERITED));
    expect(items[0]).toMatchObject({ Id: 1, FileSystemObjectType: 0, FileRef: expect.stringMatching(/\/1_\.000$/) });
  });

  test('2 and 6: Limited Access at the root excuses nothing below it', () => {
    const [root, item] = [2, 6].map((number) => grantsOf(parsed(number, answers.securable).RoleAssignments));
    const found = new DeviationFinder(root ?? []).judge([{ url: '/site/list/1_.000', grants: item ?? [] }]);
    expect(found.map(({ principalKey, role }) => [principalKey, role.name])).toEqual([
      ['11', 'Full Control'],
      ['11', 'Edit'],
    ]);
  });
});

test.each([
  [10, 11, 1073741931],
  [11, 9, 1073741924],
])('%i: role definitions', (number, count, limitedViewId) => {
  const roles = parsed(number, reads.roleDefinitions().schema).items.map(toRole);
  expect(roles).toHaveLength(count);
  // These tenants speak English, so the names that we give by kind must be theirs.
  expect(roles.map(({ englishName }) => englishName)).toEqual(roles.map(({ name }) => name));
  expect(roles.find(({ kind }) => kind === 5)?.mask).toBe(0x7fff_ffff_ffff_ffffn);
  expect(roles.find(({ name }) => name === 'System.LimitedView')).toMatchObject({ id: limitedViewId, kind: 255 });
});

describe('principals', () => {
  const tally = (number: number) => {
    const { SiteUsers } = parsed(number, z.object({ SiteUsers: z.array(answers.user) }));
    const byKind = Map.groupBy(SiteUsers, ({ LoginName }) => kindOfClaim(LoginName));
    return Object.fromEntries([...byKind].map(([kind, users]) => [kind, users.length]));
  };
  const COMMON = { everyone: 2, everyone_except_external: 1, user: 3, guest: 1, system: 3, directory_owners: 1 };

  test('12: a link among the site groups', () => {
    const { SiteGroups } = parsed(12, z.object({ SiteGroups: z.array(answers.group) }));
    const link = {
      itemUniqueId: '6c3e69d8-85ba-4a74-a214-3ba666040c1b',
      kind: 'Flexible',
      shareId: 'd2b42daa-4d3d-4076-ba1d-d4ce45524bc7',
    };
    expect(SiteGroups.map(({ LoginName }) => parseLinkName(LoginName))).toEqual([
      undefined,
      undefined,
      undefined,
      link,
    ]);
  });

  test('13: Limited Access groups are no links', () => {
    const { Groups } = parsed(13, z.object({ CurrentUser: z.object({ Groups: z.array(answers.group) }) })).CurrentUser;
    expect(Groups.map(({ LoginName }) => parseLinkName(LoginName)?.kind)).toEqual([
      ...Array(3),
      'Flexible',
      'Flexible',
      'OrganizationEdit',
    ]);
  });

  test("14: a group's members", () => {
    const { items } = parsed(14, collectionOf(answers.groupWithUsers.pick({ Id: true, Users: true })));
    expect(items).toMatchObject([{ Id: 67, Users: [{ Id: 11, Title: 'User One (Cloud)', IsSiteAdmin: false }] }]);
  });

  test('15: every claim is known', () => {
    expect(tally(15)).toEqual({ ...COMMON, directory_group: 2 });
  });

  test('16: users of anonymous links are neither staff nor directory groups', () => {
    expect(tally(16)).toEqual({ ...COMMON, directory_group: 4, anonymous: 14 });
  });

  test("17: a group's owners as site admin", () => {
    const [owners] = parsed(17, reads.users().schema).items;
    expect(owners?.IsSiteAdmin).toBe(true);
    expect(parseDirectoryClaim(String(owners?.LoginName))).toMatchObject({
      groupId: 'd40d729b-df60-4b57-ac8f-102595090e0a',
      owners: true,
    });
  });
});

describe('lists, subsites and items', () => {
  test('18: all lists', () => {
    const list = answers.list.omit({ IsSystemList: true, HasUniqueRoleAssignments: true, RootFolder: true });
    const { Lists } = parsed(18, z.object({ Lists: z.array(list) }));
    const searched = Lists.filter((each) => holdsUserContent({ ...each, IsSystemList: true }));
    expect(Lists).toHaveLength(22);
    expect(searched.map(({ Title, BaseType, ItemCount }) => `${Title} ${BaseType} ${ItemCount}`)).toEqual([
      'Documents 1 7',
      'Form Templates 1 0',
      'Large Library 1 5001',
      'Site Assets 1 3',
      'Site Pages 1 2',
      'Teams Wiki Data 1 2',
    ]);
  });

  test.each([
    [19, true],
    [20, false],
  ])('%i: whether a list is searched, hidden or not', (number, searched) => {
    const flags = parsed(number, answers.listFlags.omit({ Hidden: true }));
    expect([true, false].map((Hidden) => holdsUserContent({ ...flags, Hidden }))).toEqual([searched, searched]);
  });

  test('21: subsites, whose paths are not encoded', () => {
    const paths = parsed(21, reads.subwebs().schema).items.map(({ ServerRelativeUrl }) => ServerRelativeUrl);
    expect(paths).toEqual(['/sites/prov-1/bäüößcc', '/sites/prov-1/sub2', '/sites/prov-1/testsub1']);
    expect(addressIn(`https://host${paths[0]}`, '_api/web')).toBe(
      'https://host/sites/prov-1/b%C3%A4%C3%BC%C3%B6%C3%9Fcc/_api/web',
    );
  });

  test('22 and 23: pages of items', () => {
    const [first, last] = [22, 23].map((number) => parsed(number, collectionOf(answers.itemFlag.pick({ Id: true }))));
    expect([first?.items.length, last?.items.length, last?.items[0]?.Id, last?.nextLink]).toEqual([
      100,
      62,
      101,
      undefined,
    ]);
    const next = nextLinkChecker('https://recordings.sharepoint.com')(String(first?.nextLink));
    const cursorIn = (link: string) => new URLSearchParams(link.split('?')[1]).get('$skiptoken');
    expect(cursorIn(reads.itemsWithGrants('', 100, 100).path)).toBe(cursorIn(next));
  });

  test('24: the flag on every row', () => {
    const { Items } = parsed(24, z.object({ Items: z.array(answers.itemFlag) }));
    expect(Items).toEqual(Array.from({ length: 10 }, (_, i) => ({ Id: i + 1, HasUniqueRoleAssignments: false })));
  });
});

describe('batches', () => {
  test.each([25, 26, 27, 34, 37])('%i: one part comes out as whole JSON', (number) => {
    const parts = decodeBatch(recording(number).text);
    expect(parts.map(({ status }) => status)).toEqual([200]);
    expect(Object.keys(JSON.parse(String(parts[0]?.text)))).toContain(number === 34 ? 'd' : 'Row');
  });

  test('35: parts of changesets come back flat', () => {
    const parts = decodeBatch(recording(35).text);
    expect(parts.map(({ status, text }) => [status, text])).toEqual(Array(2).fill([200, '{"odata.null":true}']));
    expect(parts[0]?.headers.get('content-type')).toContain('odata=nometadata');
  });

  test('36: one part of fifty fails, in its place', () => {
    const parts = decodeBatch(recording(36).text);
    expect(parts.map(({ status }) => status)).toEqual(Array(50).fill(200).with(24, 404));
    expect(outcomeOf(parts[24] as Reply, answers.item)).toMatchObject({
      problem: 'deleted',
      message: expect.stringContaining('Item does not exist'),
    });
  });
});

describe('errors', () => {
  test.each([
    [39, 'missing', "List 'ListWithCustomPermissions' does not exist"],
    [40, 'missing', 'File Not Found'],
    [41, 'missing', 'nothing at this address'],
    [42, 'rejected', 'User cannot be found'],
    [43, 'rejected', 'could not be found'],
  ])('%i is %s', (number, problem, words) => {
    expect(outcomeOf(recording(number), answers.web)).toMatchObject({
      problem,
      message: expect.stringContaining(words),
    });
  });

  test("44: Graph's envelope", () => {
    expect(graphError(recording(44), 'Sites.Read.All')).toMatchObject({
      problem: 'rejected',
      message: expect.stringContaining('Invalid hostname'),
    });
  });
});

describe('change logs', () => {
  const recordsIn = (number: number) => parsed(number, answers.changePage);
  const collapsed = (number: number) => {
    const changes = new SiteChanges('');
    changes.add(recordsIn(number));
    return changes;
  };

  test('29: five records on two items', () => {
    const { items } = collapsed(29).ofList(String(recordsIn(29)[0]?.ListId));
    expect([...items].map(([id, happenings]) => [id, ...happenings])).toEqual([
      [943, 'granted', 'revoked'],
      [944, 'arrived', 'updated'],
    ]);
  });

  test.each([30, 32])('%i: a new list', (number) => {
    expect(collapsed(number).ofList(String(recordsIn(number)[0]?.ListId)).own).toContain('arrived');
  });

  test('31: a new subsite, in a site that was not restored', () => {
    expect(collapsed(31)).toMatchObject({ websReshaped: true, wasRestored: false });
  });

  test('34: the same inside a batch', () => {
    const [first] = decodeBatch(recording(34).text);
    const records = orThrow(outcomeOf(first as Reply, answers.changePage));
    expect(records.map(({ token }) => token).slice(0, 5)).toEqual(recordsIn(31).map(({ token }) => token));
  });
});
