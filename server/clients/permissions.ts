/** The application permissions that the scan app needs. Safe to import in the browser. */
export const SCAN_PERMISSIONS = [
  { api: 'SharePoint', name: 'Sites.FullControl.All' },
  { api: 'Microsoft Graph', name: 'Sites.Read.All' },
  { api: 'Microsoft Graph', name: 'GroupMember.Read.All' },
  { api: 'Microsoft Graph', name: 'User.Read.All' },
  { api: 'Microsoft Graph', name: 'RoleManagement.Read.Directory' },
] as const;

export const SECRET_WARNING =
  'Microsoft Graph accepts a client secret, but SharePoint does not. Scanning SharePoint needs a certificate.';
