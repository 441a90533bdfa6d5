import { createHash, randomBytes } from 'node:crypto';
import { unescape as percentDecode } from 'node:querystring';
import type { Call } from '../../http/messages';
import { guidOf } from '../../model/ids';
import type { World } from '../../world';
import { BY_SECRET } from '../access-tokens';
import { type EntraContext, findTenant, isAnyTenant, issuerOf } from '../authority';
import { entraError, wrongSecret } from '../errors';
import { required } from '../parameters';
import type { Authorization } from './codes';
import { OPENID_SCOPES, parseScopes } from './scopes';
import { findWebApp } from './web-app';

const sha256 = (text: string) => createHash('sha256').update(text).digest('base64url');

/** The authorization code grant. */
export async function redeemCode(context: EntraContext, tenantName: string, form: URLSearchParams) {
  const { call, world } = context;
  const addressed = isAnyTenant(tenantName) ? undefined : findTenant(context, tenantName);
  const { clientId, secret } = basicCredentials(call) ?? bodyCredentials(form);
  const app = findWebApp(context, clientId, addressed);
  if (!secret) throw entraError('noCredential', "The grant needs a 'client_secret'.");
  if (secret !== app.secret) throw wrongSecret(clientId);

  const authorization = world.codes.redeem(required(form, 'code'), app.clientId);
  if (addressed && addressed !== authorization.tenant) {
    throw entraError('codeOfOtherTenant', 'Provided Authorization Code is intended to use against other tenant.');
  }
  if (required(form, 'redirect_uri') !== authorization.redirectUri) {
    throw entraError('otherRedirectUri', 'The reply address is not the one that the code was requested with.');
  }
  if (sha256(form.get('code_verifier') ?? '') !== authorization.challenge) {
    throw entraError(
      'wrongVerifier',
      'The Code_Verifier does not match the code_challenge of the authorization request.',
    );
  }
  const asked = parseScopes(form.get('scope') ?? '', call.url.hostname);
  if (!asked.every((scope) => OPENID_SCOPES.includes(scope) || authorization.scopes.includes(scope))) {
    throw entraError(
      'notConsented',
      `The user or administrator has not consented to use the application '${clientId}'.`,
    );
  }
  return issueTokens(world, { ...authorization, scopes: [...new Set([...authorization.scopes, ...asked])] });
}

function basicCredentials({ headers }: Call) {
  const encoded = headers.get('authorization')?.match(/^Basic (\S+)$/i)?.[1];
  if (!encoded) return undefined;
  // RFC 6749 has both halves form-encoded before they are joined.
  const [clientId = '', ...secret] = percentDecode(
    Buffer.from(encoded, 'base64').toString().replaceAll('+', ' '),
  ).split(':');
  return { clientId, secret: secret.join(':') };
}

const bodyCredentials = (form: URLSearchParams) => ({
  clientId: required(form, 'client_id'),
  secret: form.get('client_secret'),
});

async function issueTokens(world: World, authorization: Authorization) {
  const { tenant, user, clientId, scopes } = authorization;
  const scp = scopes.filter((scope) => scope !== 'offline_access').join(' ');
  const aud = `https://${tenant.cloud.graph}`;
  const identity = identityOf(authorization);
  return {
    scope: scp,
    access_token: await world.tokens.issue(
      { aud, tid: tenant.id, appid: clientId, appidacr: BY_SECRET, oid: user.id, scp },
      tenant.spec.behaviour,
    ),
    client_info: Buffer.from(JSON.stringify({ uid: identity.oid, utid: identity.tid })).toString('base64url'),
    ...(scopes.includes('openid') && { id_token: await world.idTokens.issue(idClaims(authorization)) }),
    ...(scopes.includes('offline_access') && {
      refresh_token: `simulated-refresh-token.${randomBytes(32).toString('base64url')}`,
    }),
  };
}

function identityOf({ tenant, user }: Authorization) {
  const { signsInAs } = tenant.spec.behaviour;
  return signsInAs ? { tid: signsInAs, oid: guidOf(signsInAs, 'user', user.upn) } : { tid: tenant.id, oid: user.id };
}

function idClaims(authorization: Authorization) {
  const { tenant, user, clientId, scopes, nonce } = authorization;
  const { tid, oid } = identityOf(authorization);
  return {
    iss: issuerOf(tenant.cloud, tid),
    aud: clientId,
    tid,
    sub: sha256(`${clientId} ${oid}`),
    nonce,
    ...(scopes.includes('profile') && { oid, name: user.name, preferred_username: user.mail }),
    ...(scopes.includes('email') && { email: user.mail }),
  };
}
