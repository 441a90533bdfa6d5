import type { z } from 'zod';
import { changePassword } from '../account/change-password';
import { getAccount } from '../account/get-account';
import { startEntraLink } from '../account/start-entra-link';
import { unlinkEntra } from '../account/unlink-entra';
import { getDelivery } from '../alerts/deliveries/get-delivery';
import { listDeliveries } from '../alerts/deliveries/list-deliveries';
import { retryDelivery, retryFailedDeliveries } from '../alerts/deliveries/retry-deliveries';
import { testWebhook } from '../alerts/deliveries/test-webhook';
import { getAlertStatus } from '../alerts/get-alert-status';
import { createWebhook } from '../alerts/webhooks/create-webhook';
import { deleteWebhook } from '../alerts/webhooks/delete-webhook';
import { getWebhook } from '../alerts/webhooks/get-webhook';
import { listWebhooks } from '../alerts/webhooks/list-webhooks';
import { renewSigningSecret } from '../alerts/webhooks/renew-signing-secret';
import { updateWebhook } from '../alerts/webhooks/update-webhook';
import { exportAudit } from '../audit/export-audit';
import { listAuditChoices } from '../audit/list-audit-choices';
import { listAuditEntries } from '../audit/list-audit-entries';
import { getBranding } from '../branding/get-branding';
import { getCustomerLogo, removeCustomerLogo, setCustomerLogo } from '../branding/logos/customer-logo';
import { removeProviderLogo, setProviderLogo } from '../branding/logos/provider-logo';
import { updateBranding } from '../branding/update-branding';
import { getDashboard } from '../dashboard/get-dashboard';
import { listSiteStandings } from '../dashboard/list-site-standings';
import { listStandings } from '../dashboard/list-standings';
import { acceptFinding, acceptFindings } from '../findings/accept-findings';
import { commentOnFinding, commentOnFindings } from '../findings/comment-on-findings';
import { exportFindings } from '../findings/export-findings';
import { getFinding } from '../findings/get-finding';
import { listCheckSettings } from '../findings/list-check-settings';
import { listChecks } from '../findings/list-checks';
import { listFindingEvents } from '../findings/list-finding-events';
import { listFindingGroups } from '../findings/list-finding-groups';
import { listFindings } from '../findings/list-findings';
import { summarizeFindings } from '../findings/summarize-findings';
import { updateCheckSetting } from '../findings/update-check-setting';
import { withdrawAcceptance, withdrawAcceptances } from '../findings/withdraw-acceptances';
import { cancelFix } from '../fixes/cancel-fix';
import { getFix } from '../fixes/get-fix';
import { listFixItems } from '../fixes/list-fix-items';
import { listFixes } from '../fixes/list-fixes';
import { getFixPermission, setFixPermission } from '../fixes/permission';
import { previewFix } from '../fixes/preview-fix';
import { startFix } from '../fixes/start-fix';
import { getMail } from '../mail/get-mail';
import { getMailStatus } from '../mail/get-mail-status';
import { listMails } from '../mail/list-mails';
import { sendTestMail } from '../mail/send-test-mail';
import { checkMailSettings } from '../mail/settings/check-mail-settings';
import { downloadMailCertificate } from '../mail/settings/download-mail-certificate';
import { generateMailCertificate } from '../mail/settings/generate-mail-certificate';
import { getMailSettings } from '../mail/settings/get-mail-settings';
import { removeMailSettings } from '../mail/settings/remove-mail-settings';
import { saveMailSettings } from '../mail/settings/save-mail-settings';
import { getOnboardingStatus } from '../onboarding/get-onboarding-status';
import { createLink } from '../onboarding/links/create-link';
import { createOffboardingLink } from '../onboarding/links/create-offboarding-link';
import { getLink } from '../onboarding/links/get-link';
import { listLinks } from '../onboarding/links/list-links';
import { revokeLink } from '../onboarding/links/revoke-link';
import { changeInvitationCertificates } from '../onboarding/public/change-invitation-certificates';
import { downloadInvitationCertificate } from '../onboarding/public/download-invitation-certificate';
import { getInvitation } from '../onboarding/public/get-invitation';
import { verifyInvitation } from '../onboarding/public/verify-invitation';
import { copyReport } from '../reports/definitions/copy-report';
import { createReport } from '../reports/definitions/create-report';
import { deleteReport } from '../reports/definitions/delete-report';
import { getReport } from '../reports/definitions/get-report';
import { listCopyTargets } from '../reports/definitions/list-copy-targets';
import { listReportRows } from '../reports/definitions/list-report-rows';
import { listReports } from '../reports/definitions/list-reports';
import { updateReport } from '../reports/definitions/update-report';
import { getBuiltInTemplate } from '../reports/mail/get-built-in-template';
import { previewMailTemplate } from '../reports/mail/preview-template';
import { listPeriods } from '../reports/periods/list-periods';
import { downloadReportFile } from '../reports/runs/download-file';
import { generateReport, previewReport } from '../reports/runs/generate-report';
import { getReportRun } from '../reports/runs/get-run';
import { listReportRuns } from '../reports/runs/list-runs';
import { sendReport } from '../reports/runs/send-report';
import { dismissReportRun, retryReportRun } from '../reports/runs/settle-delivery';
import { cancelScan } from '../scans/cancel-scan';
import { deleteScan } from '../scans/delete-scan';
import { getJob } from '../scans/get-job';
import { importSiteList } from '../scans/import-site-list';
import { listJobs } from '../scans/list-jobs';
import { listTargets } from '../scans/list-targets';
import { previewSiteList } from '../scans/preview-site-list';
import { retryScan } from '../scans/retry-scan';
import { startScan } from '../scans/start-scan';
import { getSchedule } from '../schedules/get-schedule';
import { updateSchedule } from '../schedules/update-schedule';
import { confirmEnrolment } from '../second-factor/confirm-enrolment';
import { removeOwnSecondFactor, resetSecondFactor } from '../second-factor/remove-second-factor';
import { renewRecoveryCodes } from '../second-factor/renew-recovery-codes';
import { startEnrolment } from '../second-factor/start-enrolment';
import { listEncryptionKeys } from '../secrets/list-encryption-keys';
import { reencryptSecrets } from '../secrets/reencrypt-secrets';
import { getSettings } from '../settings/get-settings';
import { getReportSettings, updateReportSettings } from '../settings/report-settings';
import { updateSettings } from '../settings/update-settings';
import { exportObjectAccess } from '../sources/sharepoint/access/export-object-access';
import { exportPersonAccess } from '../sources/sharepoint/access/export-person-access';
import { listAccessGaps } from '../sources/sharepoint/access/list-gaps';
import { listObjectAccess } from '../sources/sharepoint/access/list-object-access';
import { listPersonAccess } from '../sources/sharepoint/access/list-person-access';
import { listPrincipalMembers } from '../sources/sharepoint/access/list-principal-members';
import { searchObjects } from '../sources/sharepoint/access/search-objects';
import { searchPeople } from '../sources/sharepoint/access/search-people';
import { exportChanges } from '../sources/sharepoint/changes/export-changes';
import { listChanges } from '../sources/sharepoint/changes/list-changes';
import { listUnreadSites } from '../sources/sharepoint/changes/list-unread-sites';
import { exportDirectoryUsers } from '../sources/sharepoint/directory/export-directory-users';
import { listDirectoryUsers } from '../sources/sharepoint/directory/list-directory-users';
import { countSharingLinks } from '../sources/sharepoint/links/count-sharing-links';
import { exportSharingLinks } from '../sources/sharepoint/links/export-sharing-links';
import { getSharingLink } from '../sources/sharepoint/links/get-sharing-link';
import { listSharingLinks } from '../sources/sharepoint/links/list-sharing-links';
import { resolveSharingLinks } from '../sources/sharepoint/links/resolve-sharing-links';
import { summarizeLinks } from '../sources/sharepoint/links/summarize-links';
import { exportScan } from '../sources/sharepoint/results/export-scan';
import { getDeviation } from '../sources/sharepoint/results/get-deviation';
import { listDeviations } from '../sources/sharepoint/results/list-deviations';
import { listMembers } from '../sources/sharepoint/results/list-members';
import { createTenant } from '../tenants/create-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { disconnectTenant } from '../tenants/disconnect-tenant';
import { downloadCertificate } from '../tenants/download-certificate';
import { eraseTenant } from '../tenants/erase-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import { getTenant } from '../tenants/get-tenant';
import { listTenants } from '../tenants/list-tenants';
import { setClientSecret } from '../tenants/set-client-secret';
import { testConnection } from '../tenants/test-connection';
import { updateTenant } from '../tenants/update-tenant';
import { createToken } from '../tokens/create-token';
import { listTokens } from '../tokens/list-tokens';
import { revokeToken } from '../tokens/revoke-token';
import { completeSetup } from '../users/complete-setup';
import { createUserLink } from '../users/create-user-link';
import { inviteUser } from '../users/invite-user';
import { listUsers } from '../users/list-users';
import { redeemUserLink } from '../users/redeem-user-link';
import { removeUser } from '../users/remove-user';
import { requestPasswordReset } from '../users/request-password-reset';
import { updateUser } from '../users/update-user';
import type { OperationName } from './routes';

/** The use case behind each route. */
export const HANDLERS = {
  completeSetup,
  getBranding,
  updateBranding,
  setProviderLogo,
  removeProviderLogo,
  previewMailTemplate,
  getBuiltInTemplate,
  getReportSettings,
  updateReportSettings,
  getSettings,
  updateSettings,
  listUsers,
  inviteUser,
  updateUser,
  removeUser,
  createUserLink,
  resetSecondFactor,
  requestPasswordReset,
  redeemUserLink,
  getAccount,
  changePassword,
  startEnrolment,
  confirmEnrolment,
  removeOwnSecondFactor,
  renewRecoveryCodes,
  startEntraLink,
  unlinkEntra,
  listEncryptionKeys,
  reencryptSecrets,
  listTokens,
  createToken,
  revokeToken,
  listAuditEntries,
  listAuditChoices,
  exportAudit,
  getMailStatus,
  saveMailSettings,
  getMailSettings,
  removeMailSettings,
  generateMailCertificate,
  downloadMailCertificate,
  checkMailSettings,
  sendTestMail,
  listMails,
  getMail,
  getAlertStatus,
  listWebhooks,
  createWebhook,
  getWebhook,
  updateWebhook,
  deleteWebhook,
  renewSigningSecret,
  testWebhook,
  retryFailedDeliveries,
  listDeliveries,
  getDelivery,
  retryDelivery,
  listTenants,
  createTenant,
  getTenant,
  updateTenant,
  deleteTenant,
  getCustomerLogo,
  setCustomerLogo,
  removeCustomerLogo,
  getSchedule,
  updateSchedule,
  generateCertificate,
  downloadCertificate,
  setClientSecret,
  testConnection,
  disconnectTenant,
  eraseTenant,
  listFindings,
  summarizeFindings,
  listFindingGroups,
  exportFindings,
  acceptFindings,
  withdrawAcceptances,
  commentOnFindings,
  getFinding,
  listFindingEvents,
  acceptFinding,
  withdrawAcceptance,
  commentOnFinding,
  listChecks,
  listCheckSettings,
  updateCheckSetting,
  getFixPermission,
  setFixPermission,
  previewFix,
  startFix,
  listFixes,
  getFix,
  listFixItems,
  cancelFix,
  listPersonAccess,
  exportPersonAccess,
  listAccessGaps,
  searchPeople,
  searchObjects,
  listObjectAccess,
  exportObjectAccess,
  listPrincipalMembers,
  listSharingLinks,
  countSharingLinks,
  exportSharingLinks,
  getSharingLink,
  listDirectoryUsers,
  exportDirectoryUsers,
  getDashboard,
  listStandings,
  listSiteStandings,
  listChanges,
  listUnreadSites,
  exportChanges,
  listPeriods,
  listReports,
  createReport,
  getReport,
  updateReport,
  copyReport,
  listCopyTargets,
  listReportRows,
  previewReport,
  generateReport,
  sendReport,
  deleteReport,
  listReportRuns,
  getReportRun,
  downloadReportFile,
  retryReportRun,
  dismissReportRun,
  getOnboardingStatus,
  createOffboardingLink,
  listLinks,
  createLink,
  getLink,
  revokeLink,
  getInvitation,
  downloadInvitationCertificate,
  changeInvitationCertificates,
  verifyInvitation,
  listJobs,
  startScan,
  previewSiteList,
  importSiteList,
  getJob,
  deleteScan,
  cancelScan,
  retryScan,
  listTargets,
  listDeviations,
  getDeviation,
  listMembers,
  exportScan,
  summarizeLinks,
  resolveSharingLinks,
} satisfies Record<OperationName, unknown>;

/** Path parameters, query and body, as one object. */
export type OperationInput<Name extends OperationName> = z.input<(typeof HANDLERS)[Name]['input']>;

export type OperationOutput<Name extends OperationName> = z.output<(typeof HANDLERS)[Name]['output']>;
