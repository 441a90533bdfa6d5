import type { z } from 'zod';
import { completeSetup } from '../users/complete-setup';
import { getSettings } from '../settings/get-settings';
import { updateSettings } from '../settings/update-settings';
import { listTokens } from '../tokens/list-tokens';
import { createToken } from '../tokens/create-token';
import { revokeToken } from '../tokens/revoke-token';
import { listAuditEntries } from '../audit/list-audit-entries';
import { listTenants } from '../tenants/list-tenants';
import { createTenant } from '../tenants/create-tenant';
import { getTenant } from '../tenants/get-tenant';
import { updateTenant } from '../tenants/update-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import { downloadCertificate } from '../tenants/download-certificate';
import { setClientSecret } from '../tenants/set-client-secret';
import { testConnection } from '../tenants/test-connection';
import { listJobs } from '../scans/list-jobs';
import { startScan } from '../scans/start-scan';
import { previewSiteList } from '../scans/preview-site-list';
import { importSiteList } from '../scans/import-site-list';
import { getJob } from '../scans/get-job';
import { deleteScan } from '../scans/delete-scan';
import { cancelScan } from '../scans/cancel-scan';
import { retryScan } from '../scans/retry-scan';
import { listTargets } from '../scans/list-targets';
import { listDeviations } from '../sources/sharepoint/results/list-deviations';
import { getDeviation } from '../sources/sharepoint/results/get-deviation';
import { listMembers } from '../sources/sharepoint/results/list-members';
import { exportScan } from '../sources/sharepoint/results/export-scan';
import { summarizeLinks } from '../sources/sharepoint/links/summarize-links';
import { resolveSharingLinks } from '../sources/sharepoint/links/resolve-sharing-links';
import type { OperationName } from './routes';

/** The use case behind each route. */
export const HANDLERS = {
  completeSetup,
  getSettings,
  updateSettings,
  listTokens,
  createToken,
  revokeToken,
  listAuditEntries,
  listTenants,
  createTenant,
  getTenant,
  updateTenant,
  deleteTenant,
  generateCertificate,
  downloadCertificate,
  setClientSecret,
  testConnection,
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
