import { X509Certificate } from 'node:crypto';
import { type ReceivedCall, type Reply, redirect } from '../http/messages';
import type { Application } from '../model/apps';
import { type KeyCredential, keyCredentialOf, outlives } from '../model/key-credential';
import type { Site } from '../model/site';
import { SITE_GRANT_ROLES, type SiteGrantRole } from '../model/site-grants';
import type { Tenant } from '../model/tenant';
import { appAddress, problem, tenantAddress } from './portal-pages';

export async function readForm({ bytes, headers }: ReceivedCall): Promise<FormData> {
  try {
    return await new Response(bytes, { headers }).formData();
  } catch (error) {
    throw problem(400, `The form could not be read (${error}).`);
  }
}

export async function registerApp(tenant: Tenant, form: FormData): Promise<Reply> {
  const name = String(form.get('name') ?? '').trim();
  if (!name) throw problem(400, 'The app needs a name.');
  const exemptFromPolicy = form.has('exempt');
  const key = await uploadedKey(tenant, form, exemptFromPolicy);
  const app = Object.assign(tenant.apps.register(name), { keys: [key], exemptFromPolicy });
  return savePermissions(tenant, app, form);
}

export function savePermissions(tenant: Tenant, app: Application, form: FormData): Reply {
  const { apps, sites, siteGrants } = tenant;
  const ticked = (resource: string) => form.getAll(resource).map(String);
  const principal = apps.principals.get(app.clientId) ?? apps.addPrincipal(app);
  apps.setRoles(principal, { graph: ticked('graph'), sharepoint: ticked('sharepoint') });

  const grants = sites.flatMap((site): [Site, SiteGrantRole][] => {
    const role = SITE_GRANT_ROLES.find((candidate) => candidate === form.get(site.id));
    return role ? [[site, role]] : [];
  });
  siteGrants.replace(app, grants);
  return saved(tenant, app);
}

export async function addCertificate(tenant: Tenant, app: Application, form: FormData): Promise<Reply> {
  const exemptFromPolicy = app.exemptFromPolicy || form.has('exempt');
  const key = await uploadedKey(tenant, form, exemptFromPolicy);
  tenant.apps.replaceKeys(app, [...app.keys, key]);
  app.exemptFromPolicy = exemptFromPolicy;
  return saved(tenant, app);
}

export function deleteApp(tenant: Tenant, clientId: string): Reply {
  if (!tenant.apps.remove(clientId)) throw problem(404, `There is no app ${clientId}.`);
  return redirect(303, tenantAddress(tenant));
}

const saved = (tenant: Tenant, app: Application) => redirect(303, `${appAddress(tenant, app)}?saved`);

async function uploadedKey(tenant: Tenant, form: FormData, exemptFromPolicy: boolean): Promise<KeyCredential> {
  const file = form.get('certificate');
  if (!(file instanceof File)) throw problem(400, 'Choose a certificate file.');
  const key = keyCredentialOf(parseCertificate(Buffer.from(await file.arrayBuffer())));
  const { maxCertificateDays } = tenant.spec.behaviour;
  if (!exemptFromPolicy && outlives(key, maxCertificateDays)) {
    throw problem(400, `This tenant's policy allows certificates of ${maxCertificateDays} days at most.`);
  }
  return key;
}

function parseCertificate(bytes: Buffer): X509Certificate {
  if (bytes.includes('PRIVATE KEY')) throw problem(400, 'The file holds a private key. Upload only the certificate.');
  try {
    return new X509Certificate(bytes);
  } catch {
    throw problem(400, 'The file is not a certificate. Upload a .cer, .pem or .crt file.');
  }
}
