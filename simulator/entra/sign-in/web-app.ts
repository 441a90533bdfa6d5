import { z } from 'zod';
import { CLOUDS } from '../../hosts';
import type { Tenant } from '../../model/tenant';
import { cloudCalled, type EntraContext } from '../authority';
import { entraError, unknownApp } from '../errors';

/** An app that people sign in to. */
export const webAppSchema = z.strictObject({
  secret: z.string().min(1),
  redirectUris: z.array(z.url()).min(1),
  homeTenantId: z.guid().toLowerCase(),
  multiTenant: z.boolean().default(false),
  displayName: z.string().min(1).default('Web app'),
});

export type WebAppRegistration = z.input<typeof webAppSchema>;
export type WebApp = z.output<typeof webAppSchema> & { clientId: string };

/** Without a tenant, the app is asked for at `common` or `organizations`. */
export function findWebApp({ call, world }: EntraContext, clientId: string, tenant: Tenant | undefined): WebApp {
  const app = world.webApps.get(clientId.toLowerCase());
  const notFound = () => unknownApp(clientId, tenant?.spec.name ?? 'Microsoft');
  if (!app) throw notFound();
  const homeCloud = world.tenant(app.homeTenantId)?.cloud ?? CLOUDS.commercial;
  if (homeCloud.instance !== cloudCalled(call).instance) throw notFound();

  if (app.multiTenant || tenant?.id === app.homeTenantId) return app;
  throw tenant
    ? notFound()
    : entraError('notMultiTenant', `Application '${clientId}' is not a multi-tenant application.`);
}
