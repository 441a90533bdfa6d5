import { BY_CERTIFICATE, hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import { type Call, decodedPath, json, type Reply } from '../http/messages';
import type { Tenant } from '../model/tenant';
import { meteredRequest } from '../traffic/metered-request';
import type { World } from '../world';
import { locate } from './address';
import { answerBatch } from './batch';
import { apiRootType } from './entities/site';
import {
  accessDenied,
  contentType,
  invalidBatch,
  missingSite,
  ODataError,
  throttledReply,
  unauthenticated,
  unsupported,
} from './errors';
import { parseSegments } from './odata/path';
import { parseQuery } from './odata/query';
import { entity } from './odata/resources';
import { type Operation, requireAccess, SITE_ROLES } from './operation';

export async function serveSharePoint(request: Call, world: World): Promise<Reply> {
  const tenant = world.tenantOfHost(request.url.hostname);
  if (!tenant) throw missingSite();
  const verified = await world.tokens.verify(request);

  return meteredRequest(tenant, { service: 'sharepoint', throttledReply }, (perform) => {
    const token = acceptToken(verified, tenant);
    const isBatch = request.method === 'POST' && /\/_api\/\$batch$/i.test(decodedPath(request.url));
    if (!isBatch) {
      return perform((work) => answerOperation({ call: request, tenant, token, work }));
    }

    const { site } = locate(tenant, request.url).web;
    requireAccess(tenant, token, site);
    return answerBatch(request, tenant, (call) =>
      perform((work) => {
        if (call.url.origin !== request.url.origin || tenant.siteAt(site.host, decodedPath(call.url))?.id !== site.id) {
          throw invalidBatch(`${call.url.pathname} is not in the site that the batch was sent to.`);
        }
        return answerOperation({ call, tenant, token, work });
      }),
    );
  });
}

function acceptToken(token: TokenClaims | { problem: string }, tenant: Tenant): TokenClaims {
  const refuse = (message: string) => unauthenticated(tenant.id, message);
  if ('problem' in token) throw refuse(token.problem);
  if (token.tid !== tenant.id) throw refuse('The token is from another tenant.');
  if (token.appidacr !== BY_CERTIFICATE) throw refuse('Unsupported app only token.');
  if (tenant.traffic.wearsOut(token.uti)) throw refuse('The token is expired.');
  if (!hasAnyRole(token, SITE_ROLES)) throw accessDenied();
  return token;
}

type Context = Omit<Operation, 'query' | 'metadata' | 'access'>;

function answerOperation(context: Context): Reply {
  try {
    return answerResource(context);
  } catch (error) {
    const wantsVerbose = context.call.headers.get('accept')?.includes('odata=verbose');
    if (wantsVerbose && error instanceof ODataError) return error.verboseReply;
    throw error;
  }
}

function answerResource(context: Context): Reply {
  const { web, apiPath } = locate(context.tenant, context.call.url);
  const access = requireAccess(context.tenant, context.token, web.site);
  const { url, headers } = context.call;
  const metadata = negotiateMetadata(headers.get('accept') ?? '');
  const operation: Operation = { ...context, access, metadata, query: parseQuery(url.searchParams) };

  let resource = entity(apiRootType, web);
  for (const segment of parseSegments(apiPath)) resource = resource.child(segment, operation);
  if (metadata === 'verbose' && !resource.speaksVerbose)
    throw unsupported(406, 'This is not simulated in odata=verbose.');
  return json(200, resource.answer(operation), { 'Content-Type': contentType(metadata) });
}

/** Without a JSON `Accept` the real service answers in Atom XML, which a JSON client cannot read either. */
function negotiateMetadata(accept: string): Operation['metadata'] {
  const level = accept.match(/odata=(\w+)/)?.[1] ?? 'minimalmetadata';
  const isKnown = level === 'nometadata' || level === 'minimalmetadata' || level === 'verbose';
  if (accept.includes('application/json') && isKnown) return level;
  throw unsupported(406, `Accept must be application/json with a known odata level, not '${accept}'.`);
}
