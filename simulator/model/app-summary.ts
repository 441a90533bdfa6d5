import { type Roles, rolesOn } from './apps';
import { thumbprint } from './key-credential';
import type { SiteGrantRole } from './site-grants';
import type { Tenant } from './tenant';

export interface AppSummary {
  clientId: string;
  /** Null if it is foreign. */
  objectId: string | null;
  displayName: string;
  /** Only a service principal, of an app that is not one of this tenant's own registrations: a web app. */
  foreign: boolean;
  deleted: boolean;
  hasPrincipal: boolean;
  roles: Roles;
  /** Thumbprints are in lower-case hex. */
  certificates: { keyId: string; sha1: string; sha256: string; expires: string }[];
  sites: Record<string, SiteGrantRole>;
}

/** The tenant's own apps, oldest first, and then the foreign ones. */
export function summariseApps({ apps, siteGrants }: Tenant): AppSummary[] {
  const names = new Map([...apps.applications.values()].map((app) => [app.clientId, app.displayName]));
  for (const { clientId, displayName } of apps.principals.values()) {
    if (!names.has(clientId)) names.set(clientId, displayName);
  }

  return [...names].map(([clientId, displayName]) => {
    const app = apps.applications.get(clientId);
    const assignments = apps.principals.get(clientId)?.assignments;
    return {
      clientId,
      objectId: app?.objectId ?? null,
      displayName,
      foreign: !app,
      deleted: app?.deleted ?? false,
      hasPrincipal: apps.principals.has(clientId),
      roles: { graph: rolesOn('graph', assignments), sharepoint: rolesOn('sharepoint', assignments) },
      certificates: (app?.keys ?? []).map(({ keyId, certificate, end }) => ({
        keyId,
        sha1: thumbprint(certificate, 'sha1').toString('hex'),
        sha256: thumbprint(certificate, 'sha256').toString('hex'),
        expires: end.toISOString(),
      })),
      sites: siteGrants.heldBy(clientId),
    };
  });
}
