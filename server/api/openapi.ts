import { z } from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import type { Access, UseCase } from '../access/use-case';
import { ERROR_STATUS, type ErrorCode } from '../errors';
import { healthSchema } from '../installation/check-health';
import { download, nothing } from '../schemas';
import { VERSION } from '../version';
import { HANDLERS } from './handlers';
import { hasBody, OPERATION_NAMES, type OperationName, pathParameters, ROUTES, type Route } from './routes';

const errorSchema = z
  .object({
    error: z.object({
      code: z.enum(Object.keys(ERROR_STATUS) as ErrorCode[]),
      message: z.string(),
      fields: z.record(z.string(), z.string()).optional(),
    }),
  })
  .meta({ id: 'Error' });

const json = (description: string, schema: z.ZodType) => ({ description, content: { 'application/json': { schema } } });

function describeSuccess({ status }: Route, { output }: UseCase) {
  if (output === nothing) return { 204: { description: 'Done' } };
  if (output === download) return { 200: { description: 'A file', content: { '*/*': { schema: z.file() } } } };
  return { [status ?? 200]: json('Success', output) };
}

function describeAccess(access: Access) {
  if (access === 'public') return { security: [] };
  if (access === 'person' || access === 'enrolment') return { description: 'Needs a session. A token is refused.' };
  return { description: `Needs the ${access} role or higher.` };
}

function describeOperation(name: OperationName): ZodOpenApiOperationObject {
  const route: Route = ROUTES[name];
  const useCase = HANDLERS[name] as UseCase;
  const inPath = pathParameters(route.path);
  const fields = (wanted: (field: string) => boolean) =>
    z.strictObject(Object.fromEntries(Object.entries(useCase.input.shape).filter(([field]) => wanted(field))));
  const rest = fields((field) => !inPath.includes(field));
  const sendsBody = hasBody(route) && Object.keys(rest.shape).length > 0;

  return {
    operationId: name,
    summary: route.summary,
    tags: route.path.split('/').slice(2, 3),
    ...describeAccess(useCase.access),
    requestParams: { path: fields((field) => inPath.includes(field)), ...(!hasBody(route) && { query: rest }) },
    ...(sendsBody && {
      requestBody: { content: { [route.upload ? 'multipart/form-data' : 'application/json']: { schema: rest } } },
    }),
    responses: { ...describeSuccess(route, useCase), default: json('A refusal, with its cause', errorSchema) },
  };
}

/** The API's description, made from the schemas that check its input and output. */
export function describeApi() {
  const paths: ZodOpenApiPathsObject = {
    '/health': {
      get: {
        operationId: 'checkHealth',
        summary: 'Report on the database and the worker',
        security: [],
        responses: { 200: json('Both are up', healthSchema), 503: json('One is down', healthSchema) },
      },
    },
    '/api/onboarding/microsoft/callback': {
      get: {
        operationId: 'finishOnboardingSignIn',
        summary: "Where Microsoft returns a customer's administrator after signing in",
        tags: ['onboarding'],
        security: [],
        responses: {
          303: { description: "To the link's page, or to one that says that the sign-in was not recognised" },
        },
      },
    },
  };
  for (const name of OPERATION_NAMES) {
    const { path, method } = ROUTES[name];
    paths[path] = { ...paths[path], [method.toLowerCase()]: describeOperation(name) };
  }
  return createDocument({
    openapi: '3.1.0',
    info: { title: 'Clearview', version: VERSION },
    security: [{ token: [] }],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    paths,
  });
}
