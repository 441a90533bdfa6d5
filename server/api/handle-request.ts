import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { permit, type UseCase } from '../access/use-case';
import { AppError } from '../errors';
import { log } from '../log';
import { clientAddress } from '../rate-limits/client-address';
import { admitLinkVisit, noteWrongLink } from '../rate-limits/public-requests';
import { download, nothing } from '../schemas';
import { authenticate, type SessionLookup } from './authenticate';
import { errorResponse } from './error-response';
import { HANDLERS } from './handlers';
import { matchRoute } from './match-route';
import { readInput } from './read-input';
import { ROUTES, type Route } from './routes';

const NO_STORE = { 'cache-control': 'no-store' };

/** Builds the actor, calls the route's use case, and words its result or its error as HTTP. */
export async function handleRequest(db: Database, request: Request, sessionActor: SessionLookup): Promise<Response> {
  const { pathname } = new URL(request.url);
  // The route's pattern, for the log: the path itself may hold a link's secret.
  let routeName = request.method;
  try {
    const { name, parameters } = matchRoute(request.method, pathname);
    const route: Route = ROUTES[name];
    const operation = HANDLERS[name] as UseCase;
    routeName = `${route.method} ${route.path}`;
    const isPublic = operation.access === 'public';
    if (isPublic) await admitLinkVisit(db, request.headers);
    const actor = await authenticate(db, request, sessionActor);
    // The use case asks again. This is so that a stranger's body is never read.
    permit(actor, operation.access);
    const input = { ...(await readInput(request, route, operation.access)), ...parameters };
    const address = isPublic ? clientAddress(request.headers) : undefined;
    const result = await operation({ db, actor, address }, input).catch(async (error) => {
      const isWrongLink = isPublic && error instanceof AppError && error.code === 'not_found';
      if (isWrongLink) await noteWrongLink(db, request.headers, JSON.stringify(input));
      throw error;
    });

    if (operation.output === nothing) return new Response(null, { status: 204, headers: NO_STORE });
    if (operation.output === download) return fileResponse(result as z.output<typeof download>);
    return Response.json(result, { status: route.status ?? 200, headers: NO_STORE });
  } catch (error) {
    return errorResponse(error instanceof AppError ? error : unexpected(error, routeName));
  }
}

function fileResponse({ fileName, contentType, body }: z.output<typeof download>) {
  const plainName = fileName.replace(/[^\w.-]/g, '_');
  const disposition = `attachment; filename="${plainName}"; filename*=UTF-8''${encodeURIComponent(fileName)}`;
  return new Response(body, {
    headers: { ...NO_STORE, 'content-type': contentType, 'content-disposition': disposition },
  });
}

function unexpected(err: unknown, route: string) {
  const reference = randomUUID();
  log.error({ err, reference, route }, 'A request failed');
  return new AppError('internal', `Something went wrong in Clearview. Its log has the cause under ${reference}.`);
}
