import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { microsoftAddress } from './browser/address';
import { serveBrowser } from './browser/service';
import { serveControl } from './control';
import { serveEntra } from './entra/service';
import { serveGraph } from './graph/service';
import { isGraphHost, isLoginHost, isLoopbackHost, isOutlookHost, isSharePointHost } from './hosts';
import { type ReceivedCall, Refusal, type Reply, text } from './http/messages';
import { readCall, sendReply } from './http/node-adapter';
import { serveUpload } from './mail/uploads';
import { serveSharePoint } from './sharepoint/service';
import { World } from './world';

export interface Simulator {
  url: string;
  port: number;
  close(): Promise<void>;
}

// Longer than a client keeps an idle connection, so that the two never race to close it.
const KEEP_ALIVE_MS = 120_000;

export async function startSimulator(options: { port?: number } = {}): Promise<Simulator> {
  const world = new World();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    try {
      sendReply(response, await answer(request, world));
    } catch (error) {
      // A client that hangs up while it is still sending is not there to be answered.
      if (!request.readableAborted) sendReply(response, replyToError(error));
    }
  });
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');

  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answer(request: IncomingMessage, world: World): Promise<Reply> {
  const call = await readCall(request);
  if (!isLoopbackHost(call.url.hostname)) return answerAsMicrosoft(call, world);

  const url = microsoftAddress(call.url);
  if (url) return answerAsMicrosoft({ ...call, url }, world);
  return call.url.pathname.startsWith('/browser') ? serveBrowser(call, world) : serveControl(call, world);
}

async function answerAsMicrosoft(call: ReceivedCall, world: World): Promise<Reply> {
  const reply = await serveHost(call, world).catch(replyToError);
  world.log.record(call, reply, world.tenantAddressedBy(call.url)?.id);
  return reply;
}

async function serveHost(call: ReceivedCall, world: World): Promise<Reply> {
  const { hostname } = call.url;
  if (isLoginHost(hostname)) return serveEntra(call, world);
  if (isGraphHost(hostname)) return serveGraph(call, world);
  if (isOutlookHost(hostname)) return serveUpload(call, world);
  if (isSharePointHost(hostname)) return serveSharePoint(call, world);
  return text(404, `The simulator does not serve ${hostname}.`);
}

function replyToError(error: unknown): Reply {
  if (error instanceof Refusal) return error.reply;
  console.error('The simulator failed on a request:', error);
  return text(500, `The simulator itself failed: ${error}`);
}
