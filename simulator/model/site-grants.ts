import type { Site } from './site';

export const SITE_GRANT_ROLES = ['read', 'write', 'manage', 'owner', 'fullcontrol'] as const;
export type SiteGrantRole = (typeof SITE_GRANT_ROLES)[number];

export interface SiteGrant {
  siteId: string;
  sitePath: string;
  clientId: string;
  displayName: string;
  role: SiteGrantRole;
}

type Grantee = Pick<SiteGrant, 'clientId' | 'displayName'>;

/** What `Sites.Selected` opens: at most one grant per app and site. A grant outlives its app. */
export class SiteGrants {
  #grants: SiteGrant[] = [];

  on(site: Site): SiteGrant[] {
    return this.#grants.filter(({ siteId }) => siteId === site.id);
  }

  roleOf(site: Site, clientId: string): SiteGrantRole | undefined {
    return this.on(site).find((grant) => grant.clientId === clientId)?.role;
  }

  /** An app's roles, by the path of their site. */
  heldBy(clientId: string): Record<string, SiteGrantRole> {
    const held = this.#grants.filter((grant) => grant.clientId === clientId);
    return Object.fromEntries(held.map(({ sitePath, role }) => [sitePath, role]));
  }

  grant(site: Site, { clientId, displayName }: Grantee, role: SiteGrantRole): SiteGrant {
    this.revoke(site, clientId);
    const grant = { siteId: site.id, sitePath: site.spec.path, clientId, displayName, role };
    this.#grants.push(grant);
    return grant;
  }

  revoke(site: Site, clientId: string): void {
    this.#grants = this.#grants.filter((grant) => grant.siteId !== site.id || grant.clientId !== clientId);
  }

  /** Leaves the app with exactly these grants. */
  replace(grantee: Grantee, grants: [Site, SiteGrantRole][]): void {
    this.#grants = this.#grants.filter(({ clientId }) => clientId !== grantee.clientId);
    for (const [site, role] of grants) this.grant(site, grantee, role);
  }
}
