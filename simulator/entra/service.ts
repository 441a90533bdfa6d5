import { type Call, type Reply, text } from '../http/messages';
import { dispatch, type Route } from '../http/router';
import type { World } from '../world';
import type { EntraContext } from './authority';
import { describeTenant, listSigningKeys } from './discovery';
import { authorize } from './sign-in/authorize';
import { issueToken } from './token-endpoint';

const AUTHORIZE = /^\/([^/]+)\/oauth2\/v2\.0\/authorize$/i;

const ROUTES: Route<EntraContext, Promise<Reply>>[] = [
  { method: 'POST', path: /^\/([^/]+)\/oauth2\/v2\.0\/token$/i, handle: issueToken },
  { method: 'GET', path: AUTHORIZE, handle: authorize },
  { method: 'POST', path: AUTHORIZE, handle: authorize },
  { method: 'GET', path: /^\/([^/]+)\/v2\.0\/\.well-known\/openid-configuration$/i, handle: describeTenant },
  { method: 'GET', path: /^\/([^/]+)\/discovery\/v2\.0\/keys$/i, handle: listSigningKeys },
];

export async function serveEntra(call: Call, world: World): Promise<Reply> {
  return dispatch(ROUTES, call, { call, world }) ?? text(404, `Entra has no ${call.method} ${call.url.pathname}.`);
}
