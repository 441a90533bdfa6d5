import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { routeRedirectsToSimulator } from './route-redirects';

routeRedirectsToSimulator('http://127.0.0.1:4000');

const LOGIN = 'https://login.microsoftonline.us/acme/oauth2/v2.0/authorize?state=a%20b';
const REWRITTEN = 'http://127.0.0.1:4000/browser/login.microsoftonline.us/acme/oauth2/v2.0/authorize?state=a%20b';

async function locationFrom(answer: (response: ServerResponse) => ServerResponse) {
  const server = createServer((_, response) => answer(response).end());
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { redirect: 'manual' });
  return response.headers.get('location');
}

test.each<[string, (response: ServerResponse) => ServerResponse]>([
  ['setHeader', (response) => response.setHeader('Location', LOGIN)],
  ['appendHeader, as Next does', (response) => response.appendHeader('location', [LOGIN])],
  ['writeHead and an object', (response) => response.writeHead(302, { Location: LOGIN })],
  ['writeHead and a list', (response) => response.writeHead(307, 'Moved', ['Location', LOGIN])],
])('a redirect to a login host by %s goes to the simulator', async (_, answer) => {
  expect(await locationFrom(answer)).toBe(REWRITTEN);
});

test.each(['/tenants', 'https://login.microsoftonline.com.invalid/x'])('%s is left alone', async (Location) => {
  expect(await locationFrom((response) => response.writeHead(302, { Location }))).toBe(Location);
});
