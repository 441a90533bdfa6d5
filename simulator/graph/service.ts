import { type Call, decodedPath, type Reply } from '../http/messages';
import { dispatch } from '../http/router';
import { MAIL_ROUTES } from '../mail/graph-routes';
import { meteredRequest } from '../traffic/metered-request';
import type { World } from '../world';
import { APPLICATION_ROUTES } from './apps/applications';
import { KEY_ROLLING_ROUTES } from './apps/key-rolling';
import { ROLE_ASSIGNMENT_ROUTES } from './apps/role-assignments';
import { PRINCIPAL_ROUTES } from './apps/service-principals';
import { answerBatch } from './batch';
import { badRequest, denied, invalidToken, throttledReply, unknownIdentity } from './errors';
import { GROUP_ROUTES } from './groups';
import type { GraphOperation } from './operation';
import { SITE_PERMISSION_ROUTES } from './site-permissions';
import { SITE_ROUTES } from './sites';

const ROUTES = [
  ...SITE_ROUTES,
  ...SITE_PERMISSION_ROUTES,
  ...GROUP_ROUTES,
  ...MAIL_ROUTES,
  ...APPLICATION_ROUTES,
  ...KEY_ROLLING_ROUTES,
  ...PRINCIPAL_ROUTES,
  ...ROLE_ASSIGNMENT_ROUTES,
];

export async function serveGraph(request: Call, world: World): Promise<Reply> {
  const token = await world.tokens.verify(request);
  if ('problem' in token) throw invalidToken(token.problem);
  const tenant = world.tenant(token.tid);
  if (!tenant) throw invalidToken(`Tenant '${token.tid}' not found.`);
  if (tenant.cloud.graph !== request.url.hostname) throw invalidToken('InvalidCloudInstance');

  return meteredRequest(tenant, { service: 'graph', throttledReply }, (perform) => {
    if (tenant.traffic.wearsOut(token.uti)) throw invalidToken('Lifetime validation failed, the token is expired.');
    if (tenant.apps.replication.isBehind(token.oid, 'call graph')) throw unknownIdentity();
    const answer = (call: Call) => perform((work) => answerOperation({ call, tenant, token, work }));
    const isBatch = request.method === 'POST' && decodedPath(request.url) === '/v1.0/$batch';
    return isBatch ? answerBatch(request, answer) : answer(request);
  });
}

function answerOperation(operation: GraphOperation): Reply {
  const { call, tenant } = operation;
  const path = decodedPath(call.url);
  if (tenant.spec.behaviour.denyGraph?.some((fragment) => path.includes(fragment))) throw denied();

  const reply = dispatch(ROUTES, call, operation);
  if (!reply) throw badRequest(`Resource not found for ${call.method} ${path}.`);
  return reply;
}
