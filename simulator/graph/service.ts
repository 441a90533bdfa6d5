import { type Call, decodedPath, json, type Reply } from '../http/messages';
import { dispatch } from '../http/router';
import { meteredRequest } from '../traffic/metered-request';
import type { World } from '../world';
import { answerBatch } from './batch';
import { badRequest, denied, invalidToken, throttledReply } from './errors';
import { GROUP_ROUTES } from './groups';
import type { GraphOperation } from './operation';
import { SITE_ROUTES } from './sites';

const ROUTES = [...SITE_ROUTES, ...GROUP_ROUTES];

export async function serveGraph(request: Call, world: World): Promise<Reply> {
  const token = await world.tokens.verify(request);
  if ('problem' in token) throw invalidToken(token.problem);
  const tenant = world.tenant(token.tid);
  if (!tenant) throw invalidToken(`Tenant '${token.tid}' not found.`);

  return meteredRequest(tenant, { service: 'graph', throttledReply }, (perform) => {
    if (tenant.traffic.wearsOut(token.uti)) throw invalidToken('Lifetime validation failed, the token is expired.');
    const answer = (call: Call) => perform((work) => answerOperation({ call, tenant, token, work }));
    const isBatch = request.method === 'POST' && decodedPath(request.url) === '/v1.0/$batch';
    return isBatch ? answerBatch(request, answer) : answer(request);
  });
}

function answerOperation(operation: GraphOperation): Reply {
  const { call, tenant } = operation;
  const path = decodedPath(call.url);
  if (tenant.spec.behaviour.denyGraph?.some((fragment) => path.includes(fragment))) throw denied();

  const body = dispatch(ROUTES, call, operation);
  if (!body) throw badRequest(`Resource not found for ${call.method} ${path}.`);
  return json(200, body);
}
