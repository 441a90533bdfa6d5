import { randomUUID } from 'node:crypto';
import { beforeAll, expect } from 'vitest';
import type { TenantFile } from '@/simulator/tenant-file';
import { signInAs } from '@/simulator/testing/sign-in';
import type { OperationInput } from '../api/handlers';
import { config } from '../config';
import { createLink } from '../onboarding/links/create-link';
import { getLink } from '../onboarding/links/get-link';
import { beginSignIn } from '../onboarding/sign-in/begin-sign-in';
import { finishSignIn } from '../onboarding/sign-in/finish-sign-in';
import { listJobs } from '../scans/list-jobs';
import { getTenant } from '../tenants/get-tenant';
import { ended, eventually, type TenantContents } from './customer';
import type { TestInstallation } from './installation';
import { guid, plainSite, site, tenant } from './tenant-parts';

export const PLATFORM = {
  ONBOARDING_CLIENT_ID: guid(7001),
  ONBOARDING_CLIENT_SECRET: 'platform-secret',
  ONBOARDING_REDIRECT_URI: 'http://localhost:3000/api/onboarding/microsoft/callback',
};
export const PROVIDER_TENANT = guid(7002);
export const [GLOBAL_ADMIN, APP_ADMIN, STAFF] = ['ada@acme.example', 'cal@acme.example', 'ann@acme.example'];

export function withAdmins(contents: TenantContents): TenantContents {
  const admins = [
    { upn: GLOBAL_ADMIN, name: 'Ada', role: 'Global Administrator' as const },
    { upn: APP_ADMIN, name: 'Cal', role: 'Cloud Application Administrator' as const },
  ];
  return { ...contents, users: [...(contents.users ?? []), ...admins] };
}

export const SITES = [site('Home', [], { path: '/' }), plainSite('hr'), plainSite('it'), plainSite('legal')];

/** Gives this file's installation a platform app, and a worker that knows of it. */
export function withPlatformApp(installation: TestInstallation) {
  beforeAll(async () => {
    Object.assign(config(), PLATFORM);
    await installation.simulator.putTenant({
      ...withAdmins(tenant(SITES)),
      tenantId: PROVIDER_TENANT,
      domain: 'provider',
      name: 'Provider',
    });
    await installation.simulator.putWebApp(PLATFORM.ONBOARDING_CLIENT_ID, {
      secret: PLATFORM.ONBOARDING_CLIENT_SECRET,
      redirectUris: [PLATFORM.ONBOARDING_REDIRECT_URI],
      homeTenantId: PROVIDER_TENANT,
      multiTenant: true,
    });
    await installation.restartWorker(PLATFORM);
  });
}

/** A link, and what its holder can do with it. */
export function holding(installation: TestInstallation, link: { id: string; url: string }) {
  const { db, admin, simulatorUrl } = installation;
  const secret = link.url.slice(link.url.lastIndexOf('/') + 1);

  /** Goes to Microsoft and comes back. `finish` is the browser's request for the callback. */
  async function visitMicrosoft(upn: string, decision?: 'accept' | 'cancel') {
    const { location, cookie = '' } = await beginSignIn(db, secret);
    const [name, value] = cookie.split(/[=;]/);
    const query = new URL(await signInAs(simulatorUrl, location, upn, decision)).searchParams;
    return {
      location,
      query,
      finish: (given = query) => finishSignIn(db, given, (wanted) => (wanted === name ? value : undefined)),
    };
  }

  const settled = () =>
    eventually(async () => {
      expect(await db.selectFrom('onboarding_links').select('run_id').where('id', '=', link.id).execute()).toEqual([
        { run_id: null },
      ]);
      return getLink(admin, { id: link.id });
    });

  return {
    id: link.id,
    secret,
    visitMicrosoft,
    settled,
    async signIn(upn = GLOBAL_ADMIN, decision?: 'accept' | 'cancel') {
      await (await visitMicrosoft(upn, decision)).finish();
      return settled();
    },
  };
}

type LinkOptions = Omit<OperationInput<'createLink'>, 'selected_sites'> & { sites?: string[] | null };

/** A simulated tenant that has no app yet, and a link for it. Selected sites are given by name. */
export async function invite(installation: TestInstallation, more: Partial<TenantFile> = {}, first: LinkOptions = {}) {
  const { admin, simulator } = installation;
  const tenantId = more.tenantId ?? randomUUID();
  const domain = more.domain ?? `t${tenantId.slice(0, 8)}`;
  const load = (changes: Partial<TenantFile> = {}) =>
    simulator.putTenant({ ...withAdmins(tenant(SITES)), tenantId, domain, name: domain, ...more, ...changes });
  await load();
  const urlOf = (name: string) => `https://${domain}.sharepoint.com/sites/${name}`;
  const makeLink = ({ sites, ...options }: LinkOptions) =>
    createLink(admin, { ...options, selected_sites: sites === null ? null : sites?.map(urlOf) });
  const created = await makeLink({ name: domain, tenant_id: tenantId, ...first });
  const id = created.tenant_profile_id;

  return {
    id,
    tenantId,
    domain,
    urlOf,
    load,
    link: holding(installation, created),
    newLink: async (options: LinkOptions = {}) =>
      holding(installation, await makeLink({ tenant_profile_id: id, ...options })),
    profile: () => getTenant(admin, { id }),
    /** The tenant's own apps that have not been deleted. */
    apps: async () => (await simulator.apps(tenantId)).filter((app) => !app.foreign && !app.deleted),
    latestScan: async () =>
      ended(installation, String((await listJobs(admin, { tenant_profile_id: id })).items[0]?.id)),
  };
}
