export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  /** Of a success. Default: 200, or 204 where there is nothing to say. */
  status?: 201 | 202;
  /** The body is multipart/form-data. Fields that are objects go as JSON text. */
  upload?: true;
}

/** The REST API. Plain data, so that the pages' client, the router and the OpenAPI document all read one table. */
// biome-ignore format: one route a line reads as a table
export const ROUTES = {
  completeSetup: { method: 'POST', path: '/api/setup', status: 201, summary: 'Make the first admin with the one-time link' },
  getSettings: { method: 'GET', path: '/api/settings', summary: 'Read the general settings' },
  updateSettings: { method: 'PATCH', path: '/api/settings', summary: 'Change the general settings' },

  listUsers: { method: 'GET', path: '/api/users', summary: 'List users' },
  inviteUser: { method: 'POST', path: '/api/users', status: 201, summary: 'Invite a user, with a link to pass on' },
  updateUser: { method: 'PATCH', path: '/api/users/{id}', summary: 'Change, disable or enable a user' },
  removeUser: { method: 'DELETE', path: '/api/users/{id}', summary: 'Remove a user' },
  createUserLink: { method: 'POST', path: '/api/users/{id}/link', status: 201, summary: 'Make a new invitation or password reset link' },
  resetSecondFactor: { method: 'DELETE', path: '/api/users/{id}/second-factor', summary: "Remove a user's second factor" },
  redeemUserLink: { method: 'POST', path: '/api/account/redeem-link', summary: 'Set a password with an invitation or reset link' },
  getAccount: { method: 'GET', path: '/api/account', summary: 'Read your own account' },
  changePassword: { method: 'PUT', path: '/api/account/password', summary: 'Change your password' },
  startEnrolment: { method: 'POST', path: '/api/account/second-factor', summary: 'Get a secret for an authenticator app' },
  confirmEnrolment: { method: 'POST', path: '/api/account/second-factor/confirm', summary: 'Turn your second factor on with a first code' },
  removeOwnSecondFactor: { method: 'POST', path: '/api/account/second-factor/remove', summary: 'Turn your second factor off' },
  renewRecoveryCodes: { method: 'POST', path: '/api/account/recovery-codes', summary: 'Replace your recovery codes' },
  startEntraLink: { method: 'POST', path: '/api/account/entra', summary: 'Begin to link your Microsoft account' },
  unlinkEntra: { method: 'POST', path: '/api/account/entra/remove', summary: 'Unlink your Microsoft account' },

  listEncryptionKeys: { method: 'GET', path: '/api/encryption-keys', summary: 'Show which encryption keys are in use' },
  reencryptSecrets: { method: 'POST', path: '/api/encryption-keys/reencrypt', summary: 'Encrypt every secret with the first key' },
  listTokens: { method: 'GET', path: '/api/tokens', summary: 'List API tokens' },
  createToken: { method: 'POST', path: '/api/tokens', status: 201, summary: 'Issue an API token' },
  revokeToken: { method: 'DELETE', path: '/api/tokens/{id}', summary: 'Revoke an API token' },
  listAuditEntries: { method: 'GET', path: '/api/audit-entries', summary: 'Read the audit log, newest first' },
  listAuditChoices: { method: 'GET', path: '/api/audit-entries/choices', summary: 'List the actors and actions in the audit log' },
  exportAudit: { method: 'GET', path: '/api/audit-entries/export', summary: 'Download the audit log as a workbook or CSV file' },

  getMailStatus: { method: 'GET', path: '/api/mail/status', summary: 'Tell whether mail is set up' },
  saveMailSettings: { method: 'PUT', path: '/api/mail/settings', summary: 'Set mail up, or change its settings' },

  getAlertStatus: { method: 'GET', path: '/api/alerts/status', summary: 'Tell how many webhooks are failing, and which addresses are allowed' },
  listWebhooks: { method: 'GET', path: '/api/webhooks', summary: 'List webhooks' },
  createWebhook: { method: 'POST', path: '/api/webhooks', status: 201, summary: 'Add a webhook' },
  getWebhook: { method: 'GET', path: '/api/webhooks/{id}', summary: 'Read a webhook' },
  updateWebhook: { method: 'PATCH', path: '/api/webhooks/{id}', summary: 'Change a webhook, or switch it on or off' },
  deleteWebhook: { method: 'DELETE', path: '/api/webhooks/{id}', summary: 'Delete a webhook and its deliveries' },
  renewSigningSecret: { method: 'POST', path: '/api/webhooks/{id}/signing-secret', summary: 'Replace the secret with which a webhook is signed' },
  testWebhook: { method: 'POST', path: '/api/webhooks/{id}/test', status: 202, summary: 'Send a test message' },
  retryFailedDeliveries: { method: 'POST', path: '/api/webhooks/{id}/retry', status: 202, summary: 'Send all failed alerts of a webhook again' },
  listDeliveries: { method: 'GET', path: '/api/webhook-deliveries', summary: 'Read the log of deliveries' },
  getDelivery: { method: 'GET', path: '/api/webhook-deliveries/{id}', summary: 'Read a delivery' },
  retryDelivery: { method: 'POST', path: '/api/webhook-deliveries/{id}/retry', status: 202, summary: 'Attempt a failed or waiting delivery now' },

  listTenants: { method: 'GET', path: '/api/tenants', summary: 'List customers' },
  createTenant: { method: 'POST', path: '/api/tenants', status: 201, summary: 'Add a customer' },
  getTenant: { method: 'GET', path: '/api/tenants/{id}', summary: 'Read a customer' },
  updateTenant: { method: 'PATCH', path: '/api/tenants/{id}', summary: 'Change a customer' },
  deleteTenant: { method: 'DELETE', path: '/api/tenants/{id}', summary: 'Delete a customer and keep its scans' },
  getSchedule: { method: 'GET', path: '/api/tenants/{id}/schedule', summary: "Read a customer's scan schedule" },
  updateSchedule: { method: 'PATCH', path: '/api/tenants/{id}/schedule', summary: "Change a customer's scan schedule" },
  generateCertificate: { method: 'POST', path: '/api/tenants/{id}/generate-certificate', summary: 'Generate a certificate' },
  downloadCertificate: { method: 'GET', path: '/api/tenants/{id}/certificate', summary: 'Download the public certificate as .cer' },
  setClientSecret: { method: 'PUT', path: '/api/tenants/{id}/client-secret', summary: 'Replace the credential with a client secret' },
  testConnection: { method: 'POST', path: '/api/tenants/{id}/test-connection', summary: 'Try the token, Graph and SharePoint' },
  disconnectTenant: { method: 'DELETE', path: '/api/tenants/{id}/connection', summary: "Erase a customer's credentials, leaving its apps in the tenant" },
  createOffboardingLink: { method: 'POST', path: '/api/tenants/{id}/offboarding-link', status: 201, summary: "Make a link that removes the customer's apps" },
  eraseTenant: { method: 'POST', path: '/api/tenants/{id}/erase', summary: 'Erase a customer and all its data' },

  listFindings: { method: 'GET', path: '/api/findings', summary: 'List findings, worst and newest first' },
  summarizeFindings: { method: 'GET', path: '/api/findings/summary', summary: 'Count findings by severity, and what could not be read' },
  listFindingGroups: { method: 'GET', path: '/api/findings/groups', summary: 'Count findings by check, customer, site, severity or principal' },
  exportFindings: { method: 'GET', path: '/api/findings/export', summary: 'Download findings as a workbook or CSV file' },
  acceptFindings: { method: 'POST', path: '/api/findings/accept', summary: 'Accept several findings' },
  withdrawAcceptances: { method: 'POST', path: '/api/findings/withdraw', summary: 'Withdraw the acceptance of several findings' },
  commentOnFindings: { method: 'POST', path: '/api/findings/comments', summary: 'Comment on several findings' },
  getFinding: { method: 'GET', path: '/api/findings/{id}', summary: 'Read a finding, with why it matters and how to fix it' },
  listFindingEvents: { method: 'GET', path: '/api/findings/{id}/events', summary: 'Read the timeline of a finding, with its comments' },
  acceptFinding: { method: 'POST', path: '/api/findings/{id}/accept', summary: 'Accept a finding until a date, or change its acceptance' },
  withdrawAcceptance: { method: 'POST', path: '/api/findings/{id}/withdraw', summary: 'Open an accepted finding again' },
  commentOnFinding: { method: 'POST', path: '/api/findings/{id}/comments', summary: 'Comment on a finding' },
  listChecks: { method: 'GET', path: '/api/checks', summary: 'List the checks' },
  listCheckSettings: { method: 'GET', path: '/api/tenants/{id}/checks', summary: 'List the checks as they are set for a customer' },
  updateCheckSetting: { method: 'PATCH', path: '/api/tenants/{id}/checks/{check_id}', summary: 'Switch a check off or on for a customer, or change its severity' },
  getFixPermission: { method: 'GET', path: '/api/tenants/{id}/fix-permission', summary: 'Tell whether fixes are allowed for a customer' },
  setFixPermission: { method: 'PUT', path: '/api/tenants/{id}/fix-permission', summary: 'Allow fixes for a customer, or turn them off' },
  previewFix: { method: 'POST', path: '/api/fixes/preview', summary: 'Show who would lose, keep and gain access' },
  startFix: { method: 'POST', path: '/api/fixes', status: 202, summary: 'Run a fix as it was previewed' },
  listFixes: { method: 'GET', path: '/api/fixes', summary: 'List fixes' },
  getFix: { method: 'GET', path: '/api/fixes/{id}', summary: "Read a fix's progress" },
  listFixItems: { method: 'GET', path: '/api/fixes/{id}/items', summary: "List a fix's items, with their results" },
  cancelFix: { method: 'POST', path: '/api/fixes/{id}/cancel', summary: 'Cancel what a fix has not written yet' },
  listPersonAccess: { method: 'GET', path: '/api/tenants/{id}/access', summary: 'List what a person can open, and by which route' },
  exportPersonAccess: { method: 'GET', path: '/api/tenants/{id}/access/export', summary: 'Download what a person can open' },
  listAccessGaps: { method: 'GET', path: '/api/tenants/{id}/access/gaps', summary: 'List the sites, lists and groups that could not be read' },
  searchPeople: { method: 'GET', path: '/api/tenants/{id}/people', summary: 'Find accounts, and people whom only the sites know' },
  searchObjects: { method: 'GET', path: '/api/tenants/{id}/objects', summary: 'Find stored sites, lists and objects with permissions of their own' },
  listObjectAccess: { method: 'GET', path: '/api/tenants/{id}/object-access', summary: 'List who can open an address' },
  exportObjectAccess: { method: 'GET', path: '/api/tenants/{id}/object-access/export', summary: 'Download who can open an address' },
  listPrincipalMembers: { method: 'GET', path: '/api/tenants/{id}/principals/{principal_id}/members', summary: 'List everyone in a group or on a link' },
  listSharingLinks: { method: 'GET', path: '/api/tenants/{id}/sharing-links', summary: "List a customer's sharing links" },
  countSharingLinks: { method: 'GET', path: '/api/tenants/{id}/sharing-links/counts', summary: 'Count sharing links by audience, rights and expiry' },
  exportSharingLinks: { method: 'GET', path: '/api/tenants/{id}/sharing-links/export', summary: 'Download sharing links' },
  getSharingLink: { method: 'GET', path: '/api/tenants/{id}/sharing-links/{link_id}', summary: 'Read a sharing link, with its finding' },
  listDirectoryUsers: { method: 'GET', path: '/api/tenants/{id}/directory', summary: "List the tenant's users" },
  exportDirectoryUsers: { method: 'GET', path: '/api/tenants/{id}/directory/export', summary: "Download the tenant's users" },

  getDashboard: { method: 'GET', path: '/api/dashboard', summary: 'Read the totals, trend and coverage of all customers, or of one' },
  listStandings: { method: 'GET', path: '/api/dashboard/customers', summary: 'List customers with their findings and coverage, worst first' },
  listSiteStandings: { method: 'GET', path: '/api/tenants/{id}/sites', summary: "List a customer's sites with their findings, worst first" },
  listChanges: { method: 'GET', path: '/api/tenants/{id}/changes', summary: 'List what changed between two scans or days' },
  listUnreadSites: { method: 'GET', path: '/api/tenants/{id}/changes/unread-sites', summary: 'List the sites that either of two scans or days did not read' },
  exportChanges: { method: 'GET', path: '/api/tenants/{id}/changes/export', summary: 'Download the changes as a workbook or CSV file' },

  getOnboardingStatus: { method: 'GET', path: '/api/onboarding/status', summary: 'Tell which onboarding route is active' },
  listLinks: { method: 'GET', path: '/api/onboarding-links', summary: 'List onboarding links' },
  createLink: { method: 'POST', path: '/api/onboarding-links', status: 201, summary: 'Make a link that connects a customer' },
  getLink: { method: 'GET', path: '/api/onboarding-links/{id}', summary: "Read a link's state" },
  revokeLink: { method: 'DELETE', path: '/api/onboarding-links/{id}', summary: 'Revoke a link' },
  getInvitation: { method: 'GET', path: '/api/onboarding/invitations/{secret}', summary: 'Read what a link asks for, and its progress' },
  downloadInvitationCertificate: { method: 'GET', path: '/api/onboarding/invitations/{secret}/certificate', summary: "Download a link's public certificate" },
  changeInvitationCertificates: { method: 'POST', path: '/api/onboarding/invitations/{secret}/certificate', summary: "Give a link's certificates another lifetime" },
  verifyInvitation: { method: 'POST', path: '/api/onboarding/invitations/{secret}/verify', status: 202, summary: 'Check the steps that were done by hand' },

  listJobs: { method: 'GET', path: '/api/scan-jobs', summary: 'List scans' },
  startScan: { method: 'POST', path: '/api/scan-jobs', status: 201, summary: 'Scan a tenant, or some of its sites' },
  previewSiteList: { method: 'POST', path: '/api/scan-jobs/preview-csv', upload: true, summary: 'Show how a site list is understood' },
  importSiteList: { method: 'POST', path: '/api/scan-jobs/import-csv', upload: true, status: 201, summary: 'Scan the sites in a list' },
  getJob: { method: 'GET', path: '/api/scan-jobs/{id}', summary: 'Read a scan and its targets' },
  deleteScan: { method: 'DELETE', path: '/api/scan-jobs/{id}', summary: 'Delete a scan that has ended' },
  cancelScan: { method: 'POST', path: '/api/scan-jobs/{id}/cancel', summary: 'Cancel a scan' },
  retryScan: { method: 'POST', path: '/api/scan-jobs/{id}/retry', summary: 'Read failed, partial and cancelled targets again' },
  listTargets: { method: 'GET', path: '/api/scan-jobs/{id}/targets', summary: "List a scan's targets" },
  listDeviations: { method: 'GET', path: '/api/scan-jobs/{id}/deviations', summary: "List a scan's deviations" },
  getDeviation: { method: 'GET', path: '/api/scan-jobs/{id}/deviations/{deviation_id}', summary: 'Read a deviation' },
  listMembers: { method: 'GET', path: '/api/scan-jobs/{id}/deviations/{deviation_id}/members', summary: 'List whom a deviation reaches' },
  exportScan: { method: 'GET', path: '/api/scan-jobs/{id}/export', summary: 'Download a workbook or CSV file' },
  summarizeLinks: { method: 'GET', path: '/api/scan-jobs/{id}/sharing-links', summary: 'Count sharing links by kind, with the latest refresh' },
  resolveSharingLinks: { method: 'POST', path: '/api/scan-jobs/{id}/resolve-sharing-links', status: 202, summary: "Read sharing links' members again" },
} as const satisfies Record<string, Route>;

export type OperationName = keyof typeof ROUTES;

export const OPERATION_NAMES = Object.keys(ROUTES) as OperationName[];

export const pathParameters = (path: string) => path.match(/(?<=\{)\w+(?=\})/g) ?? ([] as string[]);

export const hasBody = ({ method }: Route) => method !== 'GET' && method !== 'DELETE';
