import { json, type Reply } from '../http/messages';
import { cloudCalled, type EntraContext, findKnownTenant, isAnyTenant, issuerOf } from './authority';
import { OPENID_SCOPES } from './sign-in/scopes';

/** A tenant of another cloud is described too, with that cloud's hosts. */
export async function describeTenant(context: EntraContext, name: string): Promise<Reply> {
  const tenant = isAnyTenant(name) ? undefined : findKnownTenant(context, name);
  const cloud = tenant?.cloud ?? cloudCalled(context.call);
  const authority = `https://${cloud.instance.login}/${tenant?.id ?? name}`;
  return json(200, {
    issuer: issuerOf(cloud, tenant?.id ?? '{tenantid}'),
    authorization_endpoint: `${authority}/oauth2/v2.0/authorize`,
    token_endpoint: `${authority}/oauth2/v2.0/token`,
    end_session_endpoint: `${authority}/oauth2/v2.0/logout`,
    jwks_uri: `${authority}/discovery/v2.0/keys`,
    userinfo_endpoint: `https://${cloud.graph}/oidc/userinfo`,
    token_endpoint_auth_methods_supported: ['client_secret_post', 'private_key_jwt', 'client_secret_basic'],
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    subject_types_supported: ['pairwise'],
    id_token_signing_alg_values_supported: ['RS256'],
    scopes_supported: OPENID_SCOPES,
    cloud_instance_name: cloud.instance.name,
    msgraph_host: cloud.graph,
    tenant_region_sub_scope: tenant?.cloud.subScope,
  });
}

export async function listSigningKeys(context: EntraContext, name: string): Promise<Reply> {
  if (!isAnyTenant(name)) findKnownTenant(context, name);
  return json(200, { keys: [await context.world.idTokens.publicKey()] });
}
