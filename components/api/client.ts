import type { OperationInput, OperationOutput } from '@/server/api/handlers';
import { hasBody, type OperationName, pathParameters, ROUTES, type Route } from '@/server/api/routes';
import { ApiError } from './api-error';

type Values = [name: string, value: unknown][];

/** Fills the path's parameters from the input, and returns what is left of it. */
function fillPath(route: Route, input: object) {
  const rest = new Map(Object.entries(input).filter(([, value]) => value !== undefined));
  let path = route.path;
  for (const name of pathParameters(route.path)) {
    path = path.replace(`{${name}}`, encodeURIComponent(String(rest.get(name))));
    rest.delete(name);
  }
  return { path, rest: [...rest] satisfies Values };
}

/** The address of an operation, for links to those that answer with a file. */
export function apiUrl<Name extends OperationName>(name: Name, input: OperationInput<Name>): string {
  const { path, rest } = fillPath(ROUTES[name], input);
  if (hasBody(ROUTES[name]) || rest.length === 0) return path;
  return `${path}?${new URLSearchParams(rest.map(([key, value]) => [key, String(value)]))}`;
}

function encodeBody(route: Route, values: Values): RequestInit {
  if (!hasBody(route)) return {};
  if (!route.upload) {
    return { headers: { 'content-type': 'application/json' }, body: JSON.stringify(Object.fromEntries(values)) };
  }
  const body = new FormData();
  for (const [name, value] of values) {
    body.set(name, value instanceof File || typeof value === 'string' ? value : JSON.stringify(value));
  }
  return { body };
}

async function refusalIn(response: Response): Promise<ApiError> {
  // A proxy in front of Clearview answers for it, in HTML, while it is down.
  const isJson = response.headers.get('content-type')?.includes('json');
  const refusal: Pick<ApiError, 'code' | 'message' | 'fields'> | undefined = isJson
    ? (await response.json()).error
    : undefined;
  if (!refusal) return new ApiError('unreachable', `The answer had status ${response.status}.`);
  return new ApiError(refusal.code, refusal.message, refusal.fields);
}

/** A request to Clearview. Throws an `ApiError` unless it succeeds. */
export async function send(url: string, request: RequestInit): Promise<Response> {
  const response = await fetch(url, request).catch((cause) => {
    throw request.signal?.aborted ? cause : new ApiError('unreachable', 'There was no answer.', {}, { cause });
  });
  if (!response.ok) throw await refusalIn(response);
  return response;
}

/** Calls the REST API as the person who is signed in. */
export async function callApi<Name extends OperationName>(
  name: Name,
  input: OperationInput<Name>,
  signal?: AbortSignal,
): Promise<OperationOutput<Name>> {
  const route: Route = ROUTES[name];
  const request = { method: route.method, signal, ...encodeBody(route, fillPath(route, input).rest) };
  const response = await send(apiUrl(name, input), request);
  return response.status === 204 ? (undefined as OperationOutput<Name>) : response.json();
}
