import {
  Client,
  type Context,
  GraphClientError,
  type Middleware,
  ResponseType,
} from '@microsoft/microsoft-graph-client';
import { z } from 'zod';
import { isRedirect, jsonOf, nextLinkChecker, parseAnswer, type Reply } from './http';
import { quoted, RemoteError } from './remote-error';
import type { Transport } from './transport';

export interface GraphRead<Value> {
  path: string;
  query?: Record<string, string | number>;
  schema: z.ZodType<Value>;
  /** Named in the advice when Graph refuses. */
  permission: string;
}

const errorSchema = z.object({ error: z.object({ code: z.string(), message: z.string().optional() }) });

export function graphError(reply: Reply, permission: string): RemoteError {
  const { status } = reply;
  const error = errorSchema.safeParse(jsonOf(reply.text)).data?.error;
  const said = quoted(error?.message);
  if (status === 401 || status === 403) {
    return new RemoteError(
      'denied',
      `Graph refused access (${status}). Give the app Microsoft Graph's application permission ${permission}, and grant admin consent.${said}`,
    );
  }
  if (status === 404) return new RemoteError('missing', `Graph does not know this object (404).${said}`);
  if (isRedirect(reply))
    return new RemoteError('rejected', `Graph redirected the request (${status}), which is not followed.`);
  // A page token can go bad after a retried request. Starting the listing over cures it.
  if (status === 429 || status >= 500 || /DirectoryPageTokenNotFound/i.test(`${error?.code} ${error?.message}`)) {
    return new RemoteError('unavailable', `Graph is busy or failing (${status}).${said}`);
  }
  return new RemoteError('rejected', `Graph refused the request (${status}).${said}`);
}

/**
 * The Graph client's whole middleware. The stock chain would follow redirects and retry by itself, unknown to the
 * other workers.
 */
class TransportMiddleware implements Middleware {
  constructor(private readonly transport: Transport) {}

  async execute(context: Context) {
    const request = { url: String(context.request), method: 'GET', headers: { accept: 'application/json' } };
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

  async read<Value>({ path, query = {}, schema, permission }: GraphRead<Value>): Promise<Value> {
    const request = this.client.api(path).query(query).responseType(ResponseType.RAW);
    const response: Response = await request.get().catch((error) => {
      throw error instanceof GraphClientError ? (error.customError ?? error) : error;
    });
    const reply = { status: response.status, headers: response.headers, text: await response.text() };
    if (!response.ok) throw graphError(reply, permission);
    return parseAnswer('Graph', schema, jsonOf(reply.text));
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
}
