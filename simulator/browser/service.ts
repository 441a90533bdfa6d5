import { html, page } from '../http/html';
import { type ReceivedCall, Refusal, type Reply } from '../http/messages';
import { dispatch, type Route } from '../http/router';
import { summariseApps } from '../model/app-summary';
import type { Application } from '../model/apps';
import type { Tenant } from '../model/tenant';
import type { World } from '../world';
import { OUTBOX_ROUTES } from './outbox';
import { addCertificate, deleteApp, readForm, registerApp, savePermissions } from './portal-actions';
import { appPage, problem, tenantPage, tenantsPage } from './portal-pages';

interface Context {
  call: ReceivedCall;
  world: World;
}

const TENANT = /^\/browser\/portal\/([^/]+)$/;
const appPath = (action = '') => new RegExp(`^/browser/portal/([^/]+)/apps/([^/]+)${action}$`);

const ROUTES: Route<Context, Reply | Promise<Reply>>[] = [
  { method: 'GET', path: /^\/browser\/?$/, handle: ({ world }) => tenantsPage(world.tenants) },
  { method: 'GET', path: TENANT, handle: ({ world }, id) => tenantPage(findTenant(world, id)) },
  { method: 'POST', path: TENANT, handle: postRegistration },
  { method: 'GET', path: appPath(), handle: getApp },
  { method: 'POST', path: appPath('/permissions'), handle: changeApp(savePermissions) },
  { method: 'POST', path: appPath('/certificates'), handle: changeApp(addCertificate) },
  { method: 'POST', path: appPath('/delete'), handle: ({ world }, id, app) => deleteApp(findTenant(world, id), app) },
  ...OUTBOX_ROUTES,
];

/** The stand-in for the Entra admin centre, in which a person does by hand what an app would do through Graph. */
export async function serveBrowser(call: ReceivedCall, world: World): Promise<Reply> {
  const reply = dispatch(ROUTES, call, { call, world });
  if (!reply) throw new Refusal(page('Not found', html`<p><a href="/browser">See the simulated tenants</a></p>`, 404));
  return reply;
}

async function postRegistration({ call, world }: Context, tenantId: string): Promise<Reply> {
  return registerApp(findTenant(world, tenantId), await readForm(call));
}

function getApp({ call, world }: Context, tenantId: string, clientId: string): Reply {
  const tenant = findTenant(world, tenantId);
  const app = summariseApps(tenant).find((candidate) => candidate.clientId === clientId);
  if (!app || app.deleted || app.foreign) throw problem(404, `There is no app ${clientId}.`);
  return appPage(tenant, app, call.url.searchParams.has('saved'));
}

function changeApp(change: (tenant: Tenant, app: Application, form: FormData) => Reply | Promise<Reply>) {
  return async ({ call, world }: Context, tenantId: string, clientId: string) => {
    const tenant = findTenant(world, tenantId);
    const app = tenant.apps.find('clientId', clientId);
    if (!app) throw problem(404, `There is no app ${clientId}.`);
    return change(tenant, app, await readForm(call));
  };
}

function findTenant(world: World, id: string): Tenant {
  const tenant = world.tenant(id);
  if (!tenant) throw problem(404, `There is no tenant ${id}.`);
  return tenant;
}
