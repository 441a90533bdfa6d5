import { z } from 'zod';
import { json, noContent, type Reply } from '../../http/messages';
import type { ServicePrincipal } from '../../model/apps';
import {
  MICROSOFT_TENANT_ID,
  RESOURCE_NAMES,
  RESOURCES,
  type ResourceName,
  resourcePrincipalId,
} from '../../model/resources';
import { denied, graphError, invalidChange, notFound } from '../errors';
import { type GraphOperation, type GraphRoute, get, readBody, requirePermission } from '../operation';
import { type Fields, oneRow, type Row } from '../query';
import { APP_READERS, APP_WRITERS } from './permissions';

const FIELDS: Fields = {
  byDefault: ['id', 'appId', 'displayName', 'accountEnabled', 'appOwnerOrganizationId', 'appRoles', 'tags'],
  onRequest: [],
};

const creationSchema = z.strictObject({ appId: z.guid().toLowerCase(), tags: z.array(z.string()).default([]) });

/** The path of one principal, by object id or by client id. Its first group is the address that the finders take. */
export const principalPath = (rest = '') =>
  new RegExp(`^/v1\\.0/servicePrincipals(/[^/]+|\\(appId='[^']+'\\))${rest}$`, 'i');

export const PRINCIPAL_ROUTES: GraphRoute[] = [
  { method: 'POST', path: /^\/v1\.0\/servicePrincipals$/i, handle: postPrincipal },
  get(principalPath(), getPrincipal),
  { method: 'DELETE', path: principalPath(), handle: deletePrincipal },
];

function parseAddress(address: string): ['clientId' | 'id', string] {
  const clientId = address.match(/'(.+)'/)?.[1];
  return clientId ? ['clientId', clientId.toLowerCase()] : ['id', address.slice(1).toLowerCase()];
}

export function findResource({ tenant }: GraphOperation, address: string): ResourceName | undefined {
  const [key, value] = parseAddress(address);
  return RESOURCE_NAMES.find(
    (name) => value === (key === 'id' ? resourcePrincipalId(tenant.id, name) : RESOURCES[name].appId),
  );
}

export function findPrincipal({ tenant: { apps } }: GraphOperation, address: string): ServicePrincipal {
  const [key, value] = parseAddress(address);
  const principal = apps.findPrincipal(key, value);
  if (!principal || apps.replication.isBehind(principal.id, 'read')) throw notFound(value);
  return principal;
}

function getPrincipal(operation: GraphOperation, address: string): Row {
  requirePermission(operation, APP_READERS);
  const resource = findResource(operation, address);
  const row = resource ? resourceRow(operation, resource) : principalRow(findPrincipal(operation, address));
  return oneRow(operation, FIELDS, row);
}

function postPrincipal(operation: GraphOperation): Reply {
  requirePermission(operation, APP_WRITERS);
  const { apps } = operation.tenant;
  const { appId, tags } = readBody(operation, creationSchema);
  if (apps.principals.has(appId) || findResource(operation, `(appId='${appId}')`)) {
    const message = `The service principal cannot be created, because the name ${appId} is already in use.`;
    throw graphError(409, 'Request_MultipleObjectsWithSameKeyValue', message);
  }

  const unknownApp = () =>
    invalidChange(`The appId '${appId}' of the service principal does not reference a valid application object.`);
  const app = apps.find('clientId', appId);
  if (!app) throw unknownApp();
  const tooEarly = apps.replication.failure(app.objectId, 'create principal', [unknownApp, notInLocalTenant]);
  if (tooEarly) throw tooEarly();
  return json(201, principalRow(Object.assign(apps.addPrincipal(app), { tags })));
}

// The missing word is Microsoft's.
const notInLocalTenant = () =>
  denied(
    'When using this permission, the backing application of the service principal being created must in the local tenant',
  );

function deletePrincipal(operation: GraphOperation, address: string): Reply {
  requirePermission(operation, APP_WRITERS);
  const { tenant, token } = operation;
  if (findResource(operation, address)) throw denied();
  const { clientId } = findPrincipal(operation, address);
  if (clientId === token.appid && tenant.spec.behaviour.refuseSelfRemoval) throw denied();
  tenant.apps.principals.delete(clientId);
  return noContent();
}

const principalRow = (principal: ServicePrincipal): Row => ({
  id: principal.id,
  appId: principal.clientId,
  displayName: principal.displayName,
  accountEnabled: !principal.disabled,
  appOwnerOrganizationId: principal.ownerTenantId,
  appRoles: [],
  tags: principal.tags,
});

function resourceRow({ tenant }: GraphOperation, resource: ResourceName): Row {
  const { appId, displayName, roles } = RESOURCES[resource];
  return {
    id: resourcePrincipalId(tenant.id, resource),
    appId,
    displayName,
    accountEnabled: true,
    appOwnerOrganizationId: MICROSOFT_TENANT_ID,
    appRoles: Object.entries(roles).map(([value, id]) => ({
      id,
      value,
      displayName: value,
      isEnabled: true,
      allowedMemberTypes: ['Application'],
    })),
    tags: [],
  };
}
