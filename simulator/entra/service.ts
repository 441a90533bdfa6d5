import { type Call, type Reply, text } from '../http/messages';
import { dispatch, type Route } from '../http/router';
import type { World } from '../world';
import { issueToken } from './token-endpoint';

const ROUTES: Route<{ call: Call; world: World }, Promise<Reply>>[] = [
  { method: 'POST', path: /^\/([^/]+)\/oauth2\/v2\.0\/token$/i, handle: issueToken },
];

export async function serveEntra(call: Call, world: World): Promise<Reply> {
  return dispatch(ROUTES, call, { call, world }) ?? text(404, `Entra has no ${call.method} ${call.url.pathname}.`);
}
