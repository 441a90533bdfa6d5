import { hasAnyRole } from '../entra/access-tokens';
import type { DirectoryGroup, DirectoryObject, DirectoryUser } from '../model/directory';
import { notFound } from './errors';
import { type GraphOperation, type GraphRoute, get, requireAnyRole } from './operation';
import { allRows, type Fields, oneRow, pageOfRows, type Row } from './query';

const USER_READERS = ['User.Read.All', 'Directory.Read.All'];
const GROUP_READERS = ['GroupMember.Read.All', 'Group.Read.All', 'Directory.Read.All'];
const ROLE_READERS = ['RoleManagement.Read.Directory', 'Directory.Read.All'];

const GROUP_FIELDS: Fields = {
  byDefault: ['id', 'displayName', 'mail', 'groupTypes', 'mailEnabled', 'securityEnabled'],
  onRequest: [],
};
const MEMBER_FIELDS: Fields = {
  byDefault: [...GROUP_FIELDS.byDefault, 'userPrincipalName', 'jobTitle'],
  onRequest: ['userType', 'accountEnabled', 'department'],
};

const USER_FIELDS: Fields = {
  ...MEMBER_FIELDS,
  byDefault: ['id', 'displayName', 'mail', 'userPrincipalName', 'jobTitle'],
};
const ROLE_FIELDS: Fields = { byDefault: ['id', 'displayName', 'roleTemplateId'], onRequest: [] };

export const GROUP_ROUTES: GraphRoute[] = [
  get(/^\/v1\.0\/users$/i, getUsers),
  get(/^\/v1\.0\/users\/([^/]+)$/i, getUser),
  get(/^\/v1\.0\/groups$/i, getGroups),
  get(/^\/v1\.0\/directoryRoles$/i, getRoles),
  get(/^\/v1\.0\/groups\/([^/]+)$/i, getGroup),
  get(/^\/v1\.0\/groups\/([^/]+)\/members$/i, getMembers),
  get(/^\/v1\.0\/groups\/([^/]+)\/transitiveMembers$/i, getTransitiveMembers),
  get(/^\/v1\.0\/groups\/([^/]+)\/owners$/i, getOwners),
  get(/^\/v1\.0\/directoryRoles\/([^/]+)\/members$/i, getRoleMembers),
  get(/^\/v1\.0\/directoryRoles\(roleTemplateId='([^']+)'\)\/members$/i, getRoleMembers),
];

function getUsers(operation: GraphOperation): Row {
  requireAnyRole(operation, USER_READERS);
  return pageOfRows(operation, USER_FIELDS, operation.tenant.directory.users.map(userRow), {
    pageSize: 100,
    maxTop: 999,
  });
}

function getUser(operation: GraphOperation, idOrName: string): Row {
  requireAnyRole(operation, USER_READERS);
  const wanted = idOrName.toLowerCase();
  const user = operation.tenant.directory.users.find(({ id, upn }) => id === wanted || upn.toLowerCase() === wanted);
  if (!user) throw notFound(idOrName);
  return oneRow(operation, USER_FIELDS, userRow(user));
}

function getGroups(operation: GraphOperation): Row {
  requireAnyRole(operation, GROUP_READERS);
  const groups = operation.tenant.directory.groups.filter(({ kind }) => kind !== 'role');
  return pageOfRows(operation, GROUP_FIELDS, groups.map(groupRow), { pageSize: 100 });
}

/** This listing has no pages, and refuses `$top`. */
function getRoles(operation: GraphOperation): Row {
  requireAnyRole(operation, ROLE_READERS);
  const roles = operation.tenant.directory.groups.filter(({ kind }) => kind === 'role');
  return allRows(
    operation,
    ROLE_FIELDS,
    roles.map(({ id, name }) => ({ id, displayName: name, roleTemplateId: id })),
  );
}

function getGroup(operation: GraphOperation, id: string): Row {
  return oneRow(operation, GROUP_FIELDS, groupRow(readGroup(operation, id)));
}

function getMembers(operation: GraphOperation, id: string): Row {
  return pageOfMembers(operation, operation.tenant.directory.resolve(readGroup(operation, id).members));
}

function getTransitiveMembers(operation: GraphOperation, id: string): Row {
  return pageOfMembers(operation, operation.tenant.directory.transitiveMembers(readGroup(operation, id)));
}

function getOwners(operation: GraphOperation, id: string): Row {
  return pageOfMembers(operation, operation.tenant.directory.resolve(readGroup(operation, id).owners));
}

function getRoleMembers(operation: GraphOperation, id: string): Row {
  requireAnyRole(operation, ROLE_READERS);
  const { directory } = operation.tenant;
  const role = directory.findGroup(id);
  if (role?.kind !== 'role' || role.deleted) throw notFound(id);
  return pageOfMembers(operation, directory.resolve(role.members));
}

function readGroup(operation: GraphOperation, id: string): DirectoryGroup {
  requireAnyRole(operation, GROUP_READERS);
  const group = operation.tenant.directory.findGroup(id);
  if (!group || group.deleted || group.kind === 'role') throw notFound(id);
  return group;
}

function pageOfMembers(operation: GraphOperation, members: DirectoryObject[]): Row {
  const rows = members.map((member) => {
    const stub = { '@odata.type': `#microsoft.graph.${member.type}`, id: member.id };
    // Graph still lists a member that the app may not read, with nothing but its type and id.
    if (!hasAnyRole(operation.token, member.type === 'user' ? USER_READERS : GROUP_READERS)) return stub;
    return { ...stub, ...(member.type === 'user' ? userRow(member) : groupRow(member)) };
  });
  return pageOfRows(operation, MEMBER_FIELDS, rows, { pageSize: 100 });
}

const userRow = (user: DirectoryUser): Row => ({
  id: user.id,
  displayName: user.name,
  userPrincipalName: user.upn,
  mail: user.mail,
  jobTitle: user.jobTitle ?? null,
  department: user.department ?? null,
  userType: user.isGuest ? 'Guest' : 'Member',
  accountEnabled: user.enabled,
});

const groupRow = (group: DirectoryGroup): Row => ({
  id: group.id,
  displayName: group.name,
  mail: group.mail,
  groupTypes: group.kind === 'm365' ? ['Unified'] : [],
  mailEnabled: group.kind === 'm365',
  securityEnabled: group.kind !== 'm365',
});
