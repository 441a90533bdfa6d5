import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const RECEIVER_PATH = '/hooks/T000/sesame-in-the-path';
export const RECEIVER_ANSWER = 'words of the receiver';

export const answerWith =
  (status: number, headers: Record<string, string> = {}) =>
  (response: ServerResponse): unknown =>
    response.writeHead(status, headers).end(RECEIVER_ANSWER);

/** A webhook's other end, on loopback. Set `answer` to have it fail. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    receiver.requests.push({ path: request.url, headers: request.headers, body: await text(request) });
    receiver.answer(response);
  });
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const receiver = {
    port,
    address: `http://127.0.0.1:${port}${RECEIVER_PATH}`,
    connections: 0,
    requests: [] as { path?: string; headers: IncomingHttpHeaders; body: string }[],
    answer: answerWith(200),
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
  return receiver;
}
