import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DeviationFinder } from './finder';
import { type Grant, type Role, SiteRoles, toRole } from './roles';

const SEEDED = { seed: 20261221, numRuns: 500 };

const definition = (Id: number, High: number, Low: number, RoleTypeKind = 0, Name = `Role ${Id}`) => ({
  Id,
  Name,
  RoleTypeKind,
  BasePermissions: { High: String(High), Low: String(Low) },
});

/** Rights as a set of bit numbers, so that the expectations share no arithmetic with the code. */
const rights = fc.uniqueArray(fc.constantFrom(0, 1, 2, 25, 30, 31, 32, 40, 62), { maxLength: 5 });
const half = (bits: number[], from: number) =>
  bits.filter((bit) => bit >= from && bit < from + 32).reduce((sum, bit) => sum + 2 ** (bit - from), 0);
const roleWith = (id: number, bits: number[]) => toRole(definition(id, half(bits, 32), half(bits, 0)));
const grant = (principalKey: string, role: Role): Grant => ({ principalKey, role });

describe('comparing masks', () => {
  test('a grant deviates exactly when it has a right that none of its roles at the root has', () => {
    fc.assert(
      fc.property(fc.array(rights, { maxLength: 3 }), rights, rights, (atRoot, someoneElses, below) => {
        const root = [
          ...atRoot.map((bits, i) => grant('ann', roleWith(i, bits))),
          grant('bob', roleWith(8, someoneElses)),
        ];
        const found = new DeviationFinder(root).judge([{ url: '/site/a', grants: [grant('ann', roleWith(9, below))] }]);
        expect(found.length === 1).toBe(below.some((bit) => !atRoot.flat().includes(bit)));
      }),
      SEEDED,
    );
  });

  test('Limited Access opens nothing, and other hidden roles do', () => {
    const bindings = [1, 9, 8, 255, 0].map((kind) => definition(kind, 48, 134287360, kind));
    const grants = new SiteRoles().grantsOf([{ PrincipalId: 7, RoleDefinitionBindings: bindings }]);
    expect(grants.map(({ role }) => role.kind)).toEqual([8, 255, 0]);
  });

  test.each([
    [5, 'Volledig beheer', 'Full Control'],
    [2, 'Lecture', 'Read'],
    [0, 'Goedkeuren', 'Approve'],
    [0, 'Hiërarchieën beheren'.normalize('NFD'), 'Manage Hierarchy'],
    [0, 'Weergeven alleen', 'View Only'],
    [0, 'Beperkt lezen', 'Restricted Read'],
    [0, 'Lezen', 'Lezen'],
    [0, 'constructor', 'constructor'],
  ])('a role of kind %i named %s is %s', (kind, name, english) => {
    expect(toRole(definition(1, 0, 1, kind, name)).englishName).toBe(english);
  });
});

describe('folding', () => {
  const [read, edit] = [roleWith(1, [0]), roleWith(2, [0, 1])];
  const ROOT = [grant('ann', read)];
  const GRANTS = ['ann', 'bob'].flatMap((who) => [grant(who, read), grant(who, edit)]);
  const ADDED = GRANTS.slice(1);

  // Names that begin like one another, to catch any comparison of mere prefixes.
  const segments = fc.array(fc.constantFrom('Fin', 'Finance', 'Fin 2'), { minLength: 1, maxLength: 4 });
  const site = fc
    .uniqueArray(fc.record({ segments, grants: fc.option(fc.subarray(GRANTS)) }), {
      selector: (o) => o.segments.join('/'),
      maxLength: 30,
      size: 'max',
    })
    .map((objects) => objects.map((object) => ({ ...object, url: `https://host/site/${object.segments.join('/')}` })));

  type Node = { segments: string[]; url: string; grants: Grant[] | null };
  const isAbove = (a: Node, b: Node) =>
    a.segments.length < b.segments.length && a.segments.every((name, i) => name === b.segments[i]);
  const line = (url: string, { principalKey, role }: Grant, folded: number) =>
    `${url} ${principalKey} ${role.id} +${folded}`;

  const byDefinition = (objects: Node[]) =>
    ADDED.flatMap((added) => {
      const holders = objects.filter(({ grants }) => grants?.includes(added));
      const topmost = holders.filter((object) => !holders.some((other) => isAbove(other, object)));
      return topmost.map((top) => line(top.url, added, holders.filter((other) => isAbove(top, other)).length));
    }).sort();

  test('each added grant is reported on its topmost holders, with the number below, whatever the order', () => {
    fc.assert(
      fc.property(site, (objects) => {
        const found = new DeviationFinder<Node>(ROOT).judge(objects);
        expect(found.map((each) => line(each.object.url, each, each.folded)).sort()).toEqual(byDefinition(objects));
      }),
      SEEDED,
    );
  });

  test('judging branch by branch, and forgetting each, gives the same', () => {
    fc.assert(
      fc.property(site, (objects) => {
        const finder = new DeviationFinder<Node>(ROOT);
        const found = finder.judge(objects.filter(({ segments }) => segments.length === 1));
        const deeper = objects.filter(({ segments }) => segments.length > 1);
        for (const branch of Map.groupBy(deeper, ({ segments }) => segments.slice(0, 2).join('/')).values()) {
          found.push(...finder.judge(branch));
          finder.forget(branch);
        }
        expect(found.map((each) => line(each.object.url, each, each.folded)).sort()).toEqual(byDefinition(objects));
      }),
      SEEDED,
    );
  });
});
