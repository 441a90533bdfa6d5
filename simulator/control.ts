import { appSchema } from './entra/app';
import { sharePointHosts } from './hosts';
import { parseJsonBody } from './http/json-body';
import { type Call, json, noContent, Refusal, type Reply } from './http/messages';
import { dispatch, type Route } from './http/router';
import type { Tenant } from './model/tenant';
import { tenantFileSchema } from './tenant-file';
import type { World } from './world';

interface Context {
  call: Call;
  world: World;
}

const ROUTES: Route<Context, Reply>[] = [
  { method: 'PUT', path: /^\/control\/tenants\/([^/]+)$/, handle: putTenant },
  { method: 'PUT', path: /^\/control\/tenants\/([^/]+)\/apps\/([^/]+)$/, handle: putApp },
  { method: 'GET', path: /^\/control\/tenants\/([^/]+)\/stats$/, handle: getStats },
  { method: 'GET', path: /^\/control\/requests$/, handle: getRequests },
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
  for (const host of Object.values(sharePointHosts(spec.domain))) {
    const owner = world.tenantOfHost(host);
    if (owner && owner.id !== spec.tenantId) throw refusal(409, `${host} belongs to tenant ${owner.id}.`);
  }
  world.load(spec);
  return noContent();
}

function putApp({ call, world }: Context, tenantId: string, clientId: string): Reply {
  loadedTenant(world, tenantId).apps.set(clientId.toLowerCase(), parseJsonBody(call.body, appSchema, invalid));
  return noContent();
}

function getStats({ world }: Context, tenantId: string): Reply {
  return json(200, loadedTenant(world, tenantId).traffic.stats);
}

function getRequests({ call, world }: Context): Reply {
  const tenantId = call.url.searchParams.get('tenant');
  return json(200, { items: world.log.recent(tenantId ? loadedTenant(world, tenantId).id : undefined) });
}

function loadedTenant(world: World, tenantId: string): Tenant {
  const tenant = world.tenant(tenantId);
  if (!tenant) throw refusal(404, `Tenant ${tenantId} has not been loaded.`);
  return tenant;
}
