import { json, type Reply } from '../http/messages';
import { TOKEN_LIFETIME_SECONDS } from './access-tokens';
import type { EntraContext } from './authority';
import { grantToApp } from './client-credentials';
import { entraError } from './errors';
import { formOf, required } from './parameters';
import { redeemCode } from './sign-in/redeem-code';

const GRANTS = new Map([
  ['client_credentials', grantToApp],
  ['authorization_code', redeemCode],
]);

export async function issueToken(context: EntraContext, tenantName: string): Promise<Reply> {
  const form = formOf(context.call);
  const grantType = required(form, 'grant_type');
  const grant = GRANTS.get(grantType);
  if (!grant) throw entraError('unsupportedGrant', `Unsupported grant '${grantType}'.`);

  return json(200, {
    token_type: 'Bearer',
    expires_in: TOKEN_LIFETIME_SECONDS,
    ext_expires_in: TOKEN_LIFETIME_SECONDS,
    ...(await grant(context, tenantName, form)),
  });
}
