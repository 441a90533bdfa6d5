import { z } from 'zod';
import { json, noContent, type Reply } from '../http/messages';
import type { Site } from '../model/site';
import { SITE_GRANT_ROLES, type SiteGrant } from '../model/site-grants';
import { graphError } from './errors';
import { findWeb, missingSiteItem, siteDenied } from './find-site';
import { type GraphOperation, type GraphRoute, get, hasPermission, readBody } from './operation';
import { type Fields, oneRow, pageOfRows, type Row } from './query';

const FIELDS: Fields = { byDefault: ['id', 'roles', 'grantedToIdentities', 'grantedToIdentitiesV2'], onRequest: [] };

const roles = z.tuple([z.enum(SITE_GRANT_ROLES)]);
const application = z.strictObject({ id: z.guid().toLowerCase(), displayName: z.string().min(1) });
const grantSchema = z.strictObject({ roles, grantedToIdentities: z.tuple([z.strictObject({ application })]) });

const ALL = /^\/v1\.0\/sites\/([^/:]+(?::\/[^:]*:)?)\/permissions$/i;
const ONE = /^\/v1\.0\/sites\/([^/:]+(?::\/[^:]*:)?)\/permissions\/([^/]+)$/i;

export const SITE_PERMISSION_ROUTES: GraphRoute[] = [
  get(ALL, getPermissions),
  { method: 'POST', path: ALL, handle: postPermission },
  get(ONE, getPermission),
  { method: 'PATCH', path: ONE, handle: patchPermission },
  { method: 'DELETE', path: ONE, handle: deletePermission },
];

function getPermissions(operation: GraphOperation, address: string): Row {
  const grants = operation.tenant.siteGrants.on(siteToManage(operation, address));
  const withoutRoles = grants.map((grant) => granteeRow(operation, grant));
  return pageOfRows(operation, FIELDS, withoutRoles, { pageSize: 100 });
}

function postPermission(operation: GraphOperation, address: string): Reply {
  const { siteGrants, spec } = operation.tenant;
  const site = siteToManage(operation, address);
  const body = readBody(operation, grantSchema);
  const [role] = body.roles;
  if (spec.behaviour.siteGrantsStartAsWrite && role !== 'read' && role !== 'write') {
    throw graphError(400, 'invalidRequest', 'Invalid value for role');
  }
  const { id: clientId, displayName } = body.grantedToIdentities[0].application;
  return json(201, permissionRow(operation, siteGrants.grant(site, { clientId, displayName }, role)));
}

function getPermission(operation: GraphOperation, address: string, id: string): Row {
  return oneRow(
    operation,
    FIELDS,
    permissionRow(operation, findGrant(operation, siteToManage(operation, address), id)),
  );
}

function patchPermission(operation: GraphOperation, address: string, id: string): Reply {
  const grant = findGrant(operation, siteToManage(operation, address), id);
  [grant.role] = readBody(operation, z.strictObject({ roles })).roles;
  return json(200, permissionRow(operation, grant));
}

function deletePermission(operation: GraphOperation, address: string, id: string): Reply {
  const site = siteToManage(operation, address);
  operation.tenant.siteGrants.revoke(site, findGrant(operation, site, id).clientId);
  return noContent();
}

function siteToManage(operation: GraphOperation, address: string): Site {
  if (!hasPermission(operation, ['Sites.FullControl.All'], ['Global Administrator'])) throw siteDenied();
  const web = findWeb(operation.tenant, address);
  if (!web.isRoot) throw graphError(400, 'invalidRequest', 'Permissions are managed on a site collection only.');
  return web.site;
}

function findGrant(operation: GraphOperation, site: Site, id: string): SiteGrant {
  const grant = operation.tenant.siteGrants.on(site).find((candidate) => permissionId(operation, candidate) === id);
  if (!grant) throw missingSiteItem();
  return grant;
}

/** The app's claim, encoded. So an app's permission has the same id on every site. */
const permissionId = ({ tenant }: GraphOperation, { clientId }: SiteGrant) =>
  Buffer.from(`i:0i.t|ms.sp.ext|${clientId}@${tenant.id}`).toString('base64url');

function granteeRow(operation: GraphOperation, grant: SiteGrant): Row {
  const identities = [{ application: { id: grant.clientId, displayName: grant.displayName } }];
  return { id: permissionId(operation, grant), grantedToIdentities: identities, grantedToIdentitiesV2: identities };
}

const permissionRow = (operation: GraphOperation, grant: SiteGrant): Row => ({
  ...granteeRow(operation, grant),
  roles: [grant.role],
});
