import { z } from 'zod';
import { json, noContent, type Reply } from '../../http/messages';
import type { Application } from '../../model/apps';
import { invalidChange } from '../errors';
import { type GraphOperation, type GraphRoute, get, readBody, requirePermission } from '../operation';
import { type Fields, oneRow, type Row } from '../query';
import { applicationPath, findApplication, findOwnApplication, parseAddress } from './find-application';
import { keyCredentialRow, keyCredentialSchema, readKeyCredentials } from './key-credentials';
import { APP_READERS, APP_WRITERS } from './permissions';

const resourceAccess = z.strictObject({
  resourceAppId: z.guid(),
  resourceAccess: z.array(z.strictObject({ id: z.guid(), type: z.enum(['Role', 'Scope']) })),
});

const changesSchema = z
  .strictObject({
    displayName: z.string().min(1).max(256),
    uniqueName: z.string().min(1),
    keyCredentials: z.array(keyCredentialSchema),
    signInAudience: z.enum(['AzureADMyOrg', 'AzureADMultipleOrgs', 'AzureADandPersonalMicrosoftAccount']),
    requiredResourceAccess: z.array(resourceAccess),
    tags: z.array(z.string()),
    description: z.string().max(1024).nullable(),
    notes: z.string().nullable(),
  })
  .partial();

type Changes = z.output<typeof changesSchema>;

const FIELDS: Fields = {
  byDefault: ['id', 'appId', 'createdDateTime', ...Object.keys(changesSchema.shape)],
  onRequest: [],
};

export const APPLICATION_ROUTES: GraphRoute[] = [
  { method: 'POST', path: /^\/v1\.0\/applications$/i, handle: postApplication },
  get(applicationPath(), getApplication),
  { method: 'PATCH', path: applicationPath(), handle: patchApplication },
  { method: 'DELETE', path: applicationPath(), handle: deleteApplication },
];

function postApplication(operation: GraphOperation): Reply {
  requirePermission(operation, APP_WRITERS);
  return create(operation, readBody(operation, changesSchema));
}

function getApplication(operation: GraphOperation, address: string): Row {
  const app = findOwnApplication(operation, address, APP_READERS);
  const withKeys = operation.call.url.searchParams.get('$select')?.split(',').includes('keyCredentials');
  return oneRow(operation, FIELDS, applicationRow(app, { withKeys }));
}

function patchApplication(operation: GraphOperation, address: string): Reply {
  requirePermission(operation, APP_WRITERS);
  const { call, tenant } = operation;
  const changes = readBody(operation, changesSchema);
  const [key, value] = parseAddress(address);
  const isUpsert = key === 'uniqueName' && call.headers.get('prefer')?.includes('create-if-missing');
  if (isUpsert && !tenant.apps.find(key, value)) return create(operation, { ...changes, uniqueName: value });

  const app = findApplication(operation, address);
  const { displayName = app.displayName, uniqueName = app.uniqueName, keyCredentials, ...details } = changes;
  if (uniqueName !== app.uniqueName) {
    if (app.uniqueName !== null) throw invalidChange("The property 'uniqueName' is immutable.");
    requireFreeName(operation, uniqueName);
  }
  if (keyCredentials) tenant.apps.replaceKeys(app, readKeyCredentials(tenant, keyCredentials, app));
  Object.assign(app, { displayName, uniqueName, details: { ...app.details, ...details } });
  return noContent();
}

function deleteApplication(operation: GraphOperation, address: string): Reply {
  requirePermission(operation, APP_WRITERS);
  operation.tenant.apps.remove(findApplication(operation, address).clientId);
  return noContent();
}

function create(operation: GraphOperation, changes: Changes): Reply {
  const { tenant } = operation;
  const { displayName, uniqueName = null, keyCredentials = [], ...details } = changes;
  if (!displayName) throw invalidChange("The property 'displayName' is required.");
  requireFreeName(operation, uniqueName);
  const keys = readKeyCredentials(tenant, keyCredentials);

  const app = tenant.apps.register(displayName);
  Object.assign(app, { uniqueName, keys, details: { ...app.details, ...details } });
  return json(201, applicationRow(app));
}

/** A deleted application can still be restored, so it keeps its name. */
function requireFreeName({ tenant }: GraphOperation, uniqueName: string | null): void {
  if (uniqueName === null) return;
  if (tenant.apps.applications.values().some((app) => app.uniqueName?.toLowerCase() === uniqueName.toLowerCase())) {
    throw invalidChange('Another object with the same value for property uniqueName already exists.');
  }
}

const applicationRow = (app: Application, { withKeys = false } = {}): Row => ({
  id: app.objectId,
  appId: app.clientId,
  displayName: app.displayName,
  uniqueName: app.uniqueName,
  keyCredentials: app.keys.map((key) => keyCredentialRow(key, withKeys)),
  requiredResourceAccess: [],
  tags: [],
  description: null,
  notes: null,
  ...app.details,
});
