import type { Role } from '../../model/roles';
import type { Assignment, Securable, SecurableObject } from '../../model/site';
import { missingEntry } from '../errors';
import type { EntityType, Navigation } from '../odata/entity-type';
import { asInteger, asString } from '../odata/path';
import { BY_KEY, type Finders, findOrRefuse, many, sameText } from '../odata/resources';
import { type Operation, requireFullControl } from '../operation';
import { removeRoleAssignment } from '../permission-writes';
import { member } from './principals';

export const roleDefinitionType: EntityType<Role> = {
  name: 'SP.RoleDefinition',
  properties: {
    BasePermissions: (role) => ({ High: role.high, Low: role.low }),
    // Real custom and system roles have none. The others must not be recognised by theirs either.
    Description: (role) => (role.kind === 0 || role.kind === 255 ? null : `${role.name}.`),
    Hidden: (role) => role.hidden,
    Id: (role) => role.id,
    Name: (role) => role.name,
    Order: (role) => role.order,
    RoleTypeKind: (role) => role.kind,
  },
};

export function roleFinders(roles: Role[]): Finders<Role> {
  const missing = () => missingEntry('Permission level');
  const getById = (id?: string) => findOrRefuse(roles, (role) => role.id === asInteger(id), missing);
  const getByName = (name?: string) => findOrRefuse(roles, (role) => sameText(role.name, asString(name)), missing);
  return { [BY_KEY]: getById, getById, getByName };
}

const assignmentType: EntityType<Assignment> = {
  name: 'SP.RoleAssignment',
  properties: { PrincipalId: (assignment) => assignment.principalId },
  navigations: {
    Member: member,
    RoleDefinitionBindings: many(
      () => roleDefinitionType,
      (assignment: Assignment) => assignment.roles,
    ),
  },
};

function readAssignments({ assignments }: Securable, operation: Operation): Assignment[] {
  requireFullControl(operation);
  operation.work.objectsWithAssignments++;
  if (!operation.tenant.spec.behaviour.linksOmittedFromAssignments) return assignments;
  return assignments.filter(({ site, principalId }) => !site.liveLinks.has(principalId));
}

function assignmentFinders(assignments: Assignment[]): Finders<Assignment> {
  const missing = () => missingEntry('The principal');
  const getByPrincipalId = (id?: string) =>
    findOrRefuse(assignments, ({ principalId }) => principalId === asInteger(id), missing);
  return { [BY_KEY]: getByPrincipalId, getByPrincipalId };
}

const readable = many(() => assignmentType, readAssignments, assignmentFinders);

/** Shared by webs, lists and items. */
export const roleAssignments: Navigation<SecurableObject> = {
  expand: readable.expand,
  follow(object, operation) {
    const { child, answer } = readable.follow(object, operation);
    return {
      answer,
      child: (segment) =>
        sameText(segment.name, 'removeRoleAssignment')
          ? removeRoleAssignment(object, segment.argument)
          : child(segment, operation),
    };
  },
};
