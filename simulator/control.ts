import { z } from 'zod';
import { appSchema } from './entra/app';
import { webAppSchema } from './entra/sign-in/web-app';
import { CLOUDS, sharePointHosts } from './hosts';
import { parseJsonBody } from './http/json-body';
import { type Call, json, noContent, Refusal, type Reply } from './http/messages';
import { dispatch, type Route } from './http/router';
import { MAIL_FAULTS, type Mailbox } from './mail/mailbox';
import { summariseApps } from './model/app-summary';
import { keyCredentialOf } from './model/key-credential';
import type { Site } from './model/site';
import type { SiteGrantRole } from './model/site-grants';
import type { Tenant } from './model/tenant';
import { tenantFileSchema } from './tenant-file';
import type { World } from './world';

interface Context {
  call: Call;
  world: World;
}

const ROUTES: Route<Context, Reply>[] = [
  { method: 'PUT', path: /^\/control\/tenants\/([^/]+)$/, handle: putTenant },
  { method: 'GET', path: /^\/control\/tenants\/([^/]+)$/, handle: getTenant },
  { method: 'POST', path: /^\/control\/tenants\/([^/]+)\/expire-changes$/, handle: expireChanges },
  { method: 'PUT', path: /^\/control\/tenants\/([^/]+)\/apps\/([^/]+)$/, handle: putApp },
  { method: 'DELETE', path: /^\/control\/tenants\/([^/]+)\/apps\/([^/]+)$/, handle: deleteApp },
  { method: 'GET', path: /^\/control\/tenants\/([^/]+)\/apps$/, handle: getApps },
  { method: 'PUT', path: /^\/control\/web-apps\/([^/]+)$/, handle: putWebApp },
  { method: 'GET', path: /^\/control\/tenants\/([^/]+)\/stats$/, handle: getStats },
  { method: 'GET', path: /^\/control\/requests$/, handle: getRequests },
  { method: 'GET', path: /^\/control\/mail$/, handle: ({ world }) => json(200, { items: world.sentMail }) },
  { method: 'GET', path: /^\/control\/mailboxes\/([^/]+)\/drafts$/, handle: getDrafts },
  { method: 'PUT', path: /^\/control\/mailboxes\/([^/]+)\/faults$/, handle: putMailFaults },
  { method: 'POST', path: /^\/control\/mailboxes\/([^/]+)\/release$/, handle: releaseAnswers },
];

const refusal = (status: number, error: string) => new Refusal(json(status, { error }));
const invalid = (problem: string) => refusal(400, problem);

export function serveControl(call: Call, world: World): Reply {
  const reply = dispatch(ROUTES, call, { call, world });
  if (!reply) throw refusal(404, `The control API has no ${call.method} ${call.url.pathname}.`);
  return reply;
}

function putTenant({ call, world }: Context, tenantId: string): Reply {
  const spec = parseJsonBody(call.body, tenantFileSchema, invalid);
  if (spec.tenantId !== tenantId.toLowerCase()) throw invalid(`The file is that of tenant ${spec.tenantId}.`);
  for (const host of Object.values(sharePointHosts(spec.domain, CLOUDS[spec.cloud]))) {
    const owner = world.tenantOfHost(host);
    if (owner && owner.id !== spec.tenantId) throw refusal(409, `${host} belongs to tenant ${owner.id}.`);
  }
  world.load(spec);
  return noContent();
}

function getTenant({ world }: Context, tenantId: string): Reply {
  return json(200, loadedTenant(world, tenantId).spec);
}

function expireChanges({ world }: Context, tenantId: string): Reply {
  loadedTenant(world, tenantId).expireChangeLogs();
  return noContent();
}

/** A whole registration, with its principal and its grants, that works at once. An app that exists keeps its ids. */
function putApp({ call, world }: Context, tenantId: string, clientId: string): Reply {
  const tenant = loadedTenant(world, tenantId);
  const { certificate, secret, roles, sites, exchange, disabled } = parseJsonBody(call.body, appSchema, invalid);
  const siteGrants = Object.entries(sites).map(([path, role]): [Site, SiteGrantRole] => [siteOf(tenant, path), role]);

  const { apps } = tenant;
  const app = apps.applications.get(clientId.toLowerCase()) ?? apps.register('Scan app', clientId.toLowerCase());
  Object.assign(app, { secret, keys: certificate ? [keyCredentialOf(certificate)] : [], deleted: false });
  const principal = apps.principals.get(app.clientId) ?? apps.addPrincipal(app);
  Object.assign(principal, { disabled, exchange });
  apps.setRoles(principal, roles);
  apps.finishReplication(app, principal);
  tenant.siteGrants.replace(app, siteGrants);
  return noContent();
}

function siteOf(tenant: Tenant, path: string): Site {
  const site = tenant.sites.find(({ spec }) => spec.path.toLowerCase() === path.toLowerCase());
  if (!site) throw invalid(`The tenant has no site ${path}.`);
  return site;
}

function deleteApp({ world }: Context, tenantId: string, clientId: string): Reply {
  if (!loadedTenant(world, tenantId).apps.remove(clientId)) throw refusal(404, `The tenant has no app ${clientId}.`);
  return noContent();
}

function getApps({ world }: Context, tenantId: string): Reply {
  return json(200, { items: summariseApps(loadedTenant(world, tenantId)) });
}

function putWebApp({ call, world }: Context, id: string): Reply {
  const clientId = id.toLowerCase();
  world.webApps.set(clientId, { ...parseJsonBody(call.body, webAppSchema, invalid), clientId });
  return noContent();
}

function getStats({ world }: Context, tenantId: string): Reply {
  return json(200, loadedTenant(world, tenantId).traffic.stats);
}

function getRequests({ call, world }: Context): Reply {
  const tenantId = call.url.searchParams.get('tenant');
  return json(200, { items: world.log.recent(tenantId ? loadedTenant(world, tenantId).id : undefined) });
}

function getDrafts({ world }: Context, upn: string): Reply {
  return json(200, { items: [...mailboxOf(world, upn).drafts.values()] });
}

function putMailFaults({ call, world }: Context, upn: string): Reply {
  mailboxOf(world, upn).faults = parseJsonBody(call.body, z.array(z.enum(MAIL_FAULTS)), invalid);
  return noContent();
}

function releaseAnswers({ world }: Context, upn: string): Reply {
  mailboxOf(world, upn).release();
  return noContent();
}

function mailboxOf(world: World, upn: string): Mailbox {
  const tenant = world.tenants.find(({ spec }) => spec.users.some((user) => user.upn === upn));
  if (!tenant) throw refusal(404, `No tenant has the user ${upn}.`);
  return tenant.mailboxOf(upn);
}

function loadedTenant(world: World, tenantId: string): Tenant {
  const tenant = world.tenant(tenantId);
  if (!tenant) throw refusal(404, `Tenant ${tenantId} has not been loaded.`);
  return tenant;
}
