import { z } from 'zod';
import { json, noContent, type Reply } from '../../http/messages';
import type { RoleAssignment, ServicePrincipal } from '../../model/apps';
import { RESOURCES, type ResourceName, resourcePrincipalId, roleId } from '../../model/resources';
import { invalidChange, notFound } from '../errors';
import { type GraphOperation, type GraphRoute, get, readBody, requirePermission } from '../operation';
import { type Fields, pageOfRows, type Row } from '../query';
import { APP_READERS } from './permissions';
import { findPrincipal, findResource, principalPath } from './service-principals';

const ASSIGNERS = ['AppRoleAssignment.ReadWrite.All'];

const FIELDS: Fields = {
  byDefault: [
    'id',
    'appRoleId',
    'principalId',
    'principalType',
    'principalDisplayName',
    'resourceId',
    'resourceDisplayName',
  ],
  onRequest: [],
};

const id = z.guid().toLowerCase();
const assignmentSchema = z.strictObject({ principalId: id, resourceId: id, appRoleId: id });

export const ROLE_ASSIGNMENT_ROUTES: GraphRoute[] = [
  get(principalPath('/appRoleAssignments'), getAssignments),
  { method: 'POST', path: principalPath('/appRoleAssignedTo'), handle: postAssignment },
  { method: 'DELETE', path: principalPath('/appRoleAssignedTo/([^/]+)'), handle: deleteAssignment },
];

function getAssignments(operation: GraphOperation, address: string): Row {
  requirePermission(operation, APP_READERS);
  const principal = findPrincipal(operation, address);
  const rows = principal.assignments.map((assignment) => assignmentRow(operation, principal, assignment));
  return pageOfRows(operation, FIELDS, rows, { pageSize: 100 });
}

function postAssignment(operation: GraphOperation, address: string): Reply {
  const { apps, id: tenantId } = operation.tenant;
  const resource = resourceToChange(operation, address);
  if (resource === 'graph') {
    requirePermission(operation, ASSIGNERS, ['Global Administrator', 'Privileged Role Administrator']);
  }
  const { principalId, resourceId, appRoleId } = readBody(operation, assignmentSchema);
  if (resourceId !== resourcePrincipalId(tenantId, resource)) {
    throw invalidChange('The resourceId is not the object id of the service principal in the address.');
  }

  const principal = apps.findPrincipal('id', principalId);
  if (!principal) throw notFound(principalId);
  const tooEarly = apps.replication.failure(principal.id, 'assign role', [
    () => notFound(principalId),
    () => invalidChange('Not a valid reference update.'),
  ]);
  if (tooEarly) throw tooEarly();

  const role = Object.keys(RESOURCES[resource].roles).find((name) => roleId(resource, name) === appRoleId);
  if (!role) throw invalidChange('Permission being assigned was not found on application');
  if (principal.assignments.some((held) => held.resource === resource && held.role === role)) {
    throw invalidChange('Permission being assigned already exists on the object');
  }
  return json(201, assignmentRow(operation, principal, apps.assign(principal, resource, role)));
}

function deleteAssignment(operation: GraphOperation, address: string, assignmentId: string): Reply {
  const resource = resourceToChange(operation, address);
  const isTarget = (held: RoleAssignment) => held.id === assignmentId && held.resource === resource;
  const principal = operation.tenant.apps.principals.values().find(({ assignments }) => assignments.some(isTarget));
  if (!principal) throw notFound(assignmentId);
  principal.assignments = principal.assignments.filter((held) => !isTarget(held));
  return noContent();
}

function resourceToChange(operation: GraphOperation, address: string): ResourceName {
  requirePermission(operation, ASSIGNERS);
  requirePermission(operation, APP_READERS);
  const resource = findResource(operation, address);
  if (resource) return resource;
  throw invalidChange(`'${findPrincipal(operation, address).displayName}' has no app roles.`);
}

const assignmentRow = ({ tenant }: GraphOperation, principal: ServicePrincipal, held: RoleAssignment): Row => ({
  id: held.id,
  appRoleId: roleId(held.resource, held.role),
  principalId: principal.id,
  principalType: 'ServicePrincipal',
  principalDisplayName: principal.displayName,
  resourceId: resourcePrincipalId(tenant.id, held.resource),
  resourceDisplayName: RESOURCES[held.resource].displayName,
});
