import { z } from 'zod';
import { checkCustomerLimit, customerLimit } from '../access/customer-limit';
import { ROLES } from '../access/roles';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { invalidField } from '../errors';
import { name } from '../schemas';
import { hashSecret, randomSecret } from '../secrets/random-secret';
import { tokenSchema } from './schemas';
import { selectTokens } from './select-tokens';

export const createToken = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    name,
    role: z.enum(ROLES),
    tenant_profile_ids: customerLimit,
    expires_at: z.iso.datetime({ offset: true }).nullish(),
  }),
  output: tokenSchema.extend({ token: z.string().meta({ description: 'Shown only this once.' }) }),
  async run({ db, actor }, { name, role, tenant_profile_ids: limitedTo, expires_at }) {
    if (expires_at && new Date(expires_at) <= now()) throw invalidField('expires_at', 'This time has passed.');
    if (expires_at && new Date(expires_at).getUTCFullYear() > 9999)
      throw invalidField('expires_at', 'This is too far away.');
    const token = `cv_${randomSecret()}`;

    return db.transaction().execute(async (trx) => {
      await checkCustomerLimit(trx, role, limitedTo);
      const { id } = await trx
        .insertInto('api_tokens')
        .values({ name, role, limited: !!limitedTo, expires_at, token_hash: hashSecret(token), created_at: now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (limitedTo) {
        const rows = limitedTo.map((tenant_profile_id) => ({ api_token_id: id, tenant_profile_id }));
        await trx.insertInto('api_token_tenants').values(rows).execute();
      }
      const created = await selectTokens(trx).where('id', '=', id).executeTakeFirstOrThrow();
      await recordAudit(trx, actor, { action: 'token.created', subjectId: id, after: created });
      return { ...created, token };
    });
  },
});
