import {
  Client,
  type Context,
  GraphClientError,
  type GraphRequest,
  type Middleware,
  ResponseType,
} from '@microsoft/microsoft-graph-client';
import { z } from 'zod';
import { isRedirect, jsonOf, nextLinkChecker, parseAnswer, type Reply } from './http';
import { quoted, RemoteError, type RemoteProblem } from './remote-error';
import type { Transport } from './transport';

export interface GraphRead<Value> {
  path: string;
  query?: Record<string, string | number>;
  schema: z.ZodType<Value>;
  /** Named in the advice when Graph refuses. */
  permission: string;
}

const errorSchema = z.object({ error: z.object({ code: z.string(), message: z.string().optional() }) });

/** Graph's own code and words, if the answer has them. */
export const errorIn = ({ text }: Reply) => errorSchema.safeParse(jsonOf(text)).data?.error;

export interface GraphWrite<Value> extends GraphRead<Value> {
  body?: object;
  headers?: Record<string, string>;
}

export function graphError(reply: Reply, permission: string): RemoteError {
  const { status } = reply;
  const error = errorIn(reply);
  const failure = (problem: RemoteProblem, words: string) =>
    new RemoteError(problem, words + quoted(error?.message), { status, ...error });

  if (status === 401 || status === 403) {
    const advice = `Give the app Microsoft Graph's application permission ${permission}, and grant admin consent.`;
    return failure('denied', `Graph refused access (${status}). ${advice}`);
  }
  if (status === 404) return failure('missing', 'Graph does not know this object (404).');
  if (isRedirect(reply)) return failure('rejected', `Graph redirected the request (${status}), which is not followed.`);
  // A page token can go bad after a retried request. Starting the listing over cures it.
  if (status === 429 || status >= 500 || /DirectoryPageTokenNotFound/i.test(`${error?.code} ${error?.message}`)) {
    return failure('unavailable', `Graph is busy or failing (${status}).`);
  }
  return failure('rejected', `Graph refused the request (${status}).`);
}

/**
 * The Graph client's whole middleware. The stock chain would follow redirects and retry by itself, unknown to the
 * other workers.
 */
class TransportMiddleware implements Middleware {
  constructor(private readonly transport: Transport) {}

  async execute(context: Context) {
    const { method = 'GET', headers: given, body } = context.options ?? {};
    const request = {
      url: String(context.request),
      method,
      headers: { accept: 'application/json', ...Object.fromEntries(new Headers(given)) },
      body: typeof body === 'string' ? body : undefined,
    };
    try {
      const { status, headers, text } = await this.transport.send({ costs: [{ units: 2 }], request: () => request });
      context.response = new Response(text || null, { status, headers });
    } catch (error) {
      // The client reduces any other kind of error to a name and a message.
      throw Object.assign(new GraphClientError(), { customError: error });
    }
  }
}

export class Graph {
  private readonly client: Client;

  constructor(
    readonly origin: string,
    transport: Transport,
  ) {
    this.client = Client.initWithMiddleware({ baseUrl: origin, middleware: new TransportMiddleware(transport) });
  }

  read<Value>(read: GraphRead<Value>): Promise<Value> {
    return this.send(read, (request) => request.get());
  }

  /** Only for writes that do no harm when repeated: the transport sends them again after a lost connection. */
  write<Value>(method: 'POST' | 'PATCH' | 'DELETE', write: GraphWrite<Value>): Promise<Value> {
    const { body } = write;
    return this.send(write, (request) => {
      if (method === 'DELETE') return request.delete();
      return method === 'POST' ? request.post(body) : request.patch(body);
    });
  }

  /** Page by page. A page can be empty and still have a successor. */
  async *list<Item>({ path, query, schema, permission }: GraphRead<Item>): AsyncGenerator<Item[], undefined> {
    const pageSchema = z.object({ value: z.array(schema), '@odata.nextLink': z.string().nullish() });
    const checked = nextLinkChecker(this.origin);
    let page = await this.read({ path, query, schema: pageSchema, permission });
    yield page.value;
    while (page['@odata.nextLink']) {
      page = await this.read({ path: checked(page['@odata.nextLink']), schema: pageSchema, permission });
      yield page.value;
    }
  }

  private async send<Value>(call: GraphWrite<Value>, send: (request: GraphRequest) => Promise<Response>) {
    const { path, query = {}, headers = {}, schema, permission } = call;
    const request = this.client.api(path).query(query).headers(headers).responseType(ResponseType.RAW);
    const response = await send(request).catch((error) => {
      throw error instanceof GraphClientError ? (error.customError ?? error) : error;
    });
    const reply = { status: response.status, headers: response.headers, text: await response.text() };
    if (!response.ok) throw graphError(reply, permission);
    return parseAnswer('Graph', schema, reply.status === 204 ? null : jsonOf(reply.text));
  }
}
