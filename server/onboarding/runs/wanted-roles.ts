import { type Application, readApiPrincipal, type ServicePrincipal } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import {
  API_APP_IDS,
  type Api,
  type Permission,
  permissionLabel,
  SCAN_PERMISSIONS,
  SELECTED_SITES_PERMISSIONS,
} from '@/server/clients/permissions';
import { undefinedIfMissing } from '@/server/clients/remote-error';
import { Refusal } from './run';

export interface AppRole {
  permission: Permission;
  resourceId: string;
  appRoleId: string;
}

export type ApiPrincipals = Record<Api, ServicePrincipal | undefined>;

export const readApiPrincipals = async (graph: Graph): Promise<ApiPrincipals> => ({
  SharePoint: await readApiPrincipal(graph, 'SharePoint').catch(undefinedIfMissing),
  'Microsoft Graph': await readApiPrincipal(graph, 'Microsoft Graph').catch(undefinedIfMissing),
});

/** The ids of an API's principal differ per tenant, so roles are looked up by name. */
function findRole(apis: ApiPrincipals, permission: Permission): AppRole | undefined {
  const api = apis[permission.api];
  const role = api?.appRoles.find(({ value }) => value === permission.name);
  return api && role && { permission, resourceId: api.id, appRoleId: role.id };
}

/** `unwanted` are those that an earlier connection of another kind asked for. Nothing else is ever taken away. */
export function rolesFor(apis: ApiPrincipals, permissions: readonly Permission[]) {
  const wanted = permissions.map((permission) => {
    const role = findRole(apis, permission);
    if (role) return role;
    const message = `This tenant does not offer ${permissionLabel(permission)}. Check that it has a SharePoint licence.`;
    throw new Refusal({ cause: 'other', message });
  });
  const unwanted = [...SCAN_PERMISSIONS, ...SELECTED_SITES_PERMISSIONS]
    .flatMap((permission) => findRole(apis, permission) ?? [])
    .filter(({ appRoleId }) => !wanted.some((role) => role.appRoleId === appRoleId));
  return { wanted, unwanted };
}

export type Roles = ReturnType<typeof rolesFor>;

/** What the registration lists under "API permissions". Declaring grants nothing. */
export function declared(before: Application['requiredResourceAccess'], { wanted, unwanted }: Roles) {
  const ours = new Set([...wanted, ...unwanted].map(({ appRoleId }) => appRoleId));
  const entries = [
    ...before.flatMap(({ resourceAppId, resourceAccess }) =>
      resourceAccess.filter(({ id }) => !ours.has(id)).map((access) => ({ resourceAppId, access })),
    ),
    ...wanted.map(({ permission, appRoleId }) => ({
      resourceAppId: API_APP_IDS[permission.api],
      access: { id: appRoleId, type: 'Role' },
    })),
  ];
  return [...Map.groupBy(entries, ({ resourceAppId }) => resourceAppId)].map(([resourceAppId, group]) => ({
    resourceAppId,
    resourceAccess: group.map(({ access }) => access),
  }));
}
