/** The application permissions that Clearview asks of a tenant. Safe to import in the browser. */

export const API_APP_IDS = {
  SharePoint: '00000003-0000-0ff1-ce00-000000000000',
  'Microsoft Graph': '00000003-0000-0000-c000-000000000000',
} as const;

export type Api = keyof typeof API_APP_IDS;

export interface Permission {
  api: Api;
  name: string;
}

const DIRECTORY_PERMISSIONS = [
  { api: 'Microsoft Graph', name: 'GroupMember.Read.All' },
  { api: 'Microsoft Graph', name: 'User.Read.All' },
  { api: 'Microsoft Graph', name: 'RoleManagement.Read.Directory' },
] as const;

export const SCAN_PERMISSIONS = [
  { api: 'SharePoint', name: 'Sites.FullControl.All' },
  { api: 'Microsoft Graph', name: 'Sites.Read.All' },
  ...DIRECTORY_PERMISSIONS,
] as const;

/** Graph's is there to learn that a host is the tenant's own, before SharePoint is called on it. */
export const SELECTED_SITES_PERMISSIONS = [
  { api: 'SharePoint', name: 'Sites.Selected' },
  { api: 'Microsoft Graph', name: 'Sites.Selected' },
  ...DIRECTORY_PERMISSIONS,
] as const;

export const TAKE_ACCESS_PERMISSIONS = [{ api: 'Microsoft Graph', name: 'Sites.FullControl.All' }] as const;

/** A customer has an app that scans, and may have a second one that lets the first into a site for a moment. */
export const APP_PURPOSES = ['scan', 'take_access'] as const;
export type AppPurpose = (typeof APP_PURPOSES)[number];

export function permissionsFor(purpose: AppPurpose, selectedSites: string[] | null): readonly Permission[] {
  if (purpose === 'take_access') return TAKE_ACCESS_PERMISSIONS;
  return selectedSites ? SELECTED_SITES_PERMISSIONS : SCAN_PERMISSIONS;
}

/** The same name means different things on different APIs. */
export const permissionLabel = ({ api, name }: Permission) => `${api}: ${name}`;

export const SECRET_WARNING =
  'Microsoft Graph accepts a client secret, but SharePoint does not. Scanning SharePoint needs a certificate.';
