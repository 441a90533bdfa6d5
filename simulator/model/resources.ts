import { guidOf } from './ids';

export type ResourceName = 'graph' | 'sharepoint';

interface Resource {
  appId: string;
  displayName: string;
  /** The ids of its application roles, by name. */
  roles: Record<string, string>;
}

export const MICROSOFT_TENANT_ID = 'f8cdef31-a31e-4b4a-93e4-5f571e91255a';

export const RESOURCE_NAMES: readonly ResourceName[] = ['sharepoint', 'graph'];

/** Microsoft's own APIs, with their real ids. */
export const RESOURCES: Record<ResourceName, Resource> = {
  sharepoint: {
    appId: '00000003-0000-0ff1-ce00-000000000000',
    displayName: 'Office 365 SharePoint Online',
    roles: {
      'Sites.FullControl.All': '678536fe-1083-478a-9c59-b99265e6b0d3',
      'Sites.Selected': '20d37865-089c-4dee-8c41-6967602d4ac8',
      'Sites.Read.All': 'd13f72ca-a275-4b96-b789-48ebcc4da984',
    },
  },
  graph: {
    appId: '00000003-0000-0000-c000-000000000000',
    displayName: 'Microsoft Graph',
    roles: {
      'Sites.Read.All': '332a536c-c7ef-4017-ab91-336970924f0d',
      'Sites.FullControl.All': 'a82116e5-55eb-4c41-a434-62fe8a61c773',
      'Sites.Selected': '883ea226-0bf2-4a8f-9f9d-92c9162a727d',
      'Directory.Read.All': '7ab1d382-f21e-4acd-a863-ba3e13f7da61',
      'Application.Read.All': '9a5d68dd-52b0-4cc2-bd40-abcf44ac3a30',
      'User.Read.All': 'df021288-bdef-4463-88db-98f22de89214',
      'GroupMember.Read.All': '98830695-27a2-44f7-8c18-0c3ebc9698f6',
      'Member.Read.Hidden': '658aa5d8-239f-45c4-aa12-864f4fc7e490',
      'RoleManagement.Read.Directory': '483bed4a-2ad3-4361-a73b-c83ccdbdc53c',
      'AuditLog.Read.All': 'b0afded3-3588-46d8-8b3d-9842eff778da',
      'Reports.Read.All': '230c1aed-a721-4c5d-9cb4-a90514e508ef',
      'Policy.Read.All': '246dd0d5-5bd0-4def-940b-0421030a5b68',
      'Policy.Read.PermissionGrant': '9e640839-a198-48fb-8b9a-013fd6f6cbcd',
      'ConsentRequest.Read.All': '1260ad83-98fb-4785-abbb-d6cc1806fd41',
      'IdentityRiskyServicePrincipal.Read.All': '607c7344-0eed-41e5-823a-9695ebe1b7b0',
      'IdentityRiskEvent.Read.All': '6e472fd1-ad78-48da-a0f0-97ab2c6b769e',
      'CustomSecAttributeAssignment.Read.All': '3b37c5a4-1226-493d-bec3-5d6c6b866f3f',
      'CrossTenantInformation.ReadBasic.All': 'cac88765-0581-4025-9725-5ebc13f729ee',
      'Mail.Send': 'b633e1c5-b582-4048-a93e-9f11b44c7e96',
      'Mail.Read': '810c84a8-4a9e-49e6-bf7d-12d183f40d01',
      'Mail.ReadWrite': 'e2a3a72e-5f79-4c64-b1b1-878b674786c9',
      'Application.ReadWrite.OwnedBy': '18a4783c-866b-4cc7-a460-3d5e5662c884',
    },
  },
};

/** The control API can grant any name. One that the table lacks gets a made-up id. */
export const roleId = (resource: ResourceName, role: string) =>
  RESOURCES[resource].roles[role] ?? guidOf(resource, role);

/** The object id of a resource's service principal, which differs from tenant to tenant. */
export const resourcePrincipalId = (tenantId: string, resource: ResourceName) => guidOf(tenantId, 'resource', resource);
