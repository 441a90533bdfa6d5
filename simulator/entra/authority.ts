import { CLOUDS, type Cloud, cloudsOfLoginHost } from '../hosts';
import type { Call } from '../http/messages';
import { defined } from '../model/defined';
import type { Tenant } from '../model/tenant';
import type { World } from '../world';
import { entraError } from './errors';

export interface EntraContext {
  call: Call;
  world: World;
}

const GUID_OR_DOMAIN = /^([0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[\w-]+(\.[\w-]+)+)$/i;

/** These stand for whichever tenant the person who signs in belongs to. */
export const isAnyTenant = (name: string) => /^(common|organizations)$/i.test(name);

export const cloudCalled = ({ url }: Call): Cloud => defined(cloudsOfLoginHost(url.hostname)[0], url.hostname);

/** The worldwide and the US government instance know of each other's tenants. China stands apart. */
export function findKnownTenant({ call, world }: EntraContext, name: string): Tenant {
  if (!GUID_OR_DOMAIN.test(name)) {
    throw entraError('malformedTenant', `The tenant identifier '${name}' is neither a GUID nor a domain name.`);
  }
  const tenant = world.tenant(name);
  if (!tenant || (tenant.cloud === CLOUDS.china) !== (cloudCalled(call) === CLOUDS.china)) {
    throw entraError('unknownTenant', `Tenant '${name}' not found.`);
  }
  return tenant;
}

/** A tenant that signs in at the host that was called. */
export function findTenant(context: EntraContext, name: string): Tenant {
  const tenant = findKnownTenant(context, name);
  const called = cloudCalled(context.call);
  const { instance } = tenant.cloud;
  if (instance === called.instance) return tenant;
  throw called === CLOUDS.commercial
    ? entraError('crossCloudClient', 'Confidential Client is not supported in Cross Cloud request.')
    : entraError(
        'otherCloud',
        `Tenant '${name}' request is being redirected to the National Cloud '${instance.name}'.`,
      );
}

export const issuerOf = ({ instance }: Cloud, tenantId: string) => `https://${instance.login}/${tenantId}/v2.0`;
