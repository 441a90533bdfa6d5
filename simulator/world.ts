import { AccessTokens } from './entra/access-tokens';
import { AuthorizationCodes } from './entra/sign-in/codes';
import { IdTokens } from './entra/sign-in/id-tokens';
import type { WebApp } from './entra/sign-in/web-app';
import { isLoginHost } from './hosts';
import type { Mailbox, SentMail } from './mail/mailbox';
import { Tenant } from './model/tenant';
import { RequestLog } from './request-log';
import type { TenantSpec } from './tenant-file';

/** All that one running simulator knows. */
export class World {
  readonly tokens = new AccessTokens();
  readonly idTokens = new IdTokens();
  readonly codes = new AuthorizationCodes();
  readonly webApps = new Map<string, WebApp>();
  readonly log = new RequestLog();
  readonly #tenants = new Map<string, Tenant>();

  load(spec: TenantSpec): void {
    const known = this.#tenants.get(spec.tenantId);
    if (known) known.load(spec);
    else this.#tenants.set(spec.tenantId, new Tenant(spec));
  }

  get tenants(): Tenant[] {
    return [...this.#tenants.values()];
  }

  get mailboxes(): Mailbox[] {
    return this.tenants.flatMap(({ mailboxes }) => [...mailboxes.values()]);
  }

  /** Oldest first. */
  get sentMail(): SentMail[] {
    return this.mailboxes.flatMap(({ sent }) => sent).sort((a, b) => a.receivedAt.localeCompare(b.receivedAt));
  }

  /** By its id, its onmicrosoft.com domain or a domain of its users, as Entra takes any of them. */
  tenant(idOrDomain: string): Tenant | undefined {
    const name = idOrDomain.toLowerCase();
    return (
      this.#tenants.get(name) ??
      this.tenants.find(({ spec }) => name === `${spec.domain}.onmicrosoft.com`) ??
      this.tenants.find(({ spec }) => spec.users.some(({ upn }) => upn.toLowerCase().endsWith(`@${name}`)))
    );
  }

  tenantOfHost(hostname: string): Tenant | undefined {
    return this.#tenants.values().find((tenant) => tenant.hasHost(hostname));
  }

  tenantAddressedBy({ hostname, pathname }: URL): Tenant | undefined {
    return isLoginHost(hostname) ? this.tenant(pathname.split('/')[1] ?? '') : this.tenantOfHost(hostname);
  }
}
