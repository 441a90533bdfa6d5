import type { AppRegistration } from './entra/app';
import type { WebAppRegistration } from './entra/sign-in/web-app';
import type { MailFault, SentMail } from './mail/mailbox';
import type { Message } from './mail/message';
import type { AppSummary } from './model/app-summary';
import type { LoggedRequest } from './request-log';
import type { TenantFile } from './tenant-file';
import type { Stats } from './traffic/traffic';

export type { AppRegistration, AppSummary, LoggedRequest, MailFault, SentMail, Stats, WebAppRegistration };
export type ControlClient = ReturnType<typeof controlClient>;

export function controlClient(url: string) {
  async function send(method: string, path: string, body?: unknown): Promise<Response> {
    const response = await fetch(new URL(`/control/${path}`, url), {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (response.ok) return response;
    throw new Error(`The simulator answered ${method} ${path} with ${response.status}: ${await response.text()}`);
  }

  return {
    async putTenant(file: TenantFile): Promise<void> {
      await send('PUT', `tenants/${file.tenantId}`, file);
    },
    /** The file as it stands after any writes, with its defaults filled in. */
    async tenant(tenantId: string): Promise<TenantFile> {
      return (await send('GET', `tenants/${tenantId}`)).json();
    },
    /** Empties the change log of every site, so that each token handed out so far is too old. */
    async expireChanges(tenantId: string): Promise<void> {
      await send('POST', `tenants/${tenantId}/expire-changes`);
    },
    async putApp(tenantId: string, clientId: string, app: AppRegistration): Promise<void> {
      await send('PUT', `tenants/${tenantId}/apps/${clientId}`, app);
    },
    async deleteApp(tenantId: string, clientId: string): Promise<void> {
      await send('DELETE', `tenants/${tenantId}/apps/${clientId}`);
    },
    /** The tenant's own apps, deleted ones included, and then the web apps that have a principal in it. */
    async apps(tenantId: string): Promise<AppSummary[]> {
      return (await (await send('GET', `tenants/${tenantId}/apps`)).json()).items;
    },
    /** Registers an app that people sign in to. */
    async putWebApp(clientId: string, app: WebAppRegistration): Promise<void> {
      await send('PUT', `web-apps/${clientId}`, app);
    },
    /** All that any mailbox has accepted for sending, oldest first. */
    async mail(): Promise<SentMail[]> {
      return (await (await send('GET', 'mail')).json()).items;
    },
    async drafts(mailbox: string): Promise<Message[]> {
      return (await (await send('GET', `mailboxes/${mailbox}/drafts`)).json()).items;
    },
    /** Each strikes one request, in this order. They replace any that are left. */
    async putMailFaults(mailbox: string, faults: MailFault[]): Promise<void> {
      await send('PUT', `mailboxes/${mailbox}/faults`, faults);
    },
    /** Lets go of the answers that the fault `hold` keeps back. */
    async releaseMail(mailbox: string): Promise<void> {
      await send('POST', `mailboxes/${mailbox}/release`);
    },
    async stats(tenantId: string): Promise<Stats> {
      return (await send('GET', `tenants/${tenantId}/stats`)).json();
    },
    /** Oldest first. With a tenant, the requests that belong only to other tenants are left out. */
    async requests(tenantId?: string): Promise<LoggedRequest[]> {
      const response = await send('GET', tenantId ? `requests?tenant=${tenantId}` : 'requests');
      return (await response.json()).items;
    },
  };
}
