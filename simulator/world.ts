import { AccessTokens } from './entra/access-tokens';
import { LOGIN_HOST } from './hosts';
import { Tenant } from './model/tenant';
import { RequestLog } from './request-log';
import type { TenantSpec } from './tenant-file';

/** All that one running simulator knows. */
export class World {
  readonly tokens = new AccessTokens();
  readonly log = new RequestLog();
  readonly #tenants = new Map<string, Tenant>();

  load(spec: TenantSpec): void {
    const known = this.#tenants.get(spec.tenantId);
    if (known) known.load(spec);
    else this.#tenants.set(spec.tenantId, new Tenant(spec));
  }

  /** By its id or its onmicrosoft.com domain, as Entra takes either. */
  tenant(idOrDomain: string): Tenant | undefined {
    const name = idOrDomain.toLowerCase();
    return (
      this.#tenants.get(name) ?? this.#tenants.values().find(({ spec }) => name === `${spec.domain}.onmicrosoft.com`)
    );
  }

  tenantOfHost(hostname: string): Tenant | undefined {
    return this.#tenants.values().find((tenant) => tenant.hasHost(hostname));
  }

  tenantAddressedBy({ hostname, pathname }: URL): Tenant | undefined {
    return hostname === LOGIN_HOST ? this.tenant(pathname.split('/')[1] ?? '') : this.tenantOfHost(hostname);
  }
}
