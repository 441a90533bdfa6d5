import { z } from 'zod';
import { ROLES } from '../access/roles';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { invalidField } from '../errors';
import { guid, name } from '../schemas';
import { hashSecret, randomSecret } from '../secrets/random-secret';
import { tokenSchema } from './schemas';
import { selectTokens } from './select-tokens';

export const createToken = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    name,
    role: z.enum(ROLES),
    tenant_profile_ids: z
      .array(guid)
      .min(1, { error: 'Name at least one customer, or leave this out for all of them.' })
      .nullish(),
    expires_at: z.iso.datetime({ offset: true }).nullish(),
  }),
  output: tokenSchema.extend({ token: z.string().meta({ description: 'Shown only this once.' }) }),
  async run({ db, actor }, { name, role, tenant_profile_ids, expires_at }) {
    const limitedTo = tenant_profile_ids && [...new Set(tenant_profile_ids)];
    if (limitedTo && role === 'admin') throw invalidField('tenant_profile_ids', 'An admin cannot be limited.');
    if (expires_at && new Date(expires_at) <= now()) throw invalidField('expires_at', 'This time has passed.');
    if (expires_at && new Date(expires_at).getUTCFullYear() > 9999)
      throw invalidField('expires_at', 'This is too far away.');
    const token = `cv_${randomSecret()}`;

    return db.transaction().execute(async (trx) => {
      const { id } = await trx
        .insertInto('api_tokens')
        .values({ name, role, limited: !!limitedTo, expires_at, token_hash: hashSecret(token), created_at: now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (limitedTo) {
        const linked = await trx
          .insertInto('api_token_tenants')
          .columns(['api_token_id', 'tenant_profile_id'])
          .expression((eb) =>
            eb
              .selectFrom('tenant_profiles')
              .select([eb.cast(eb.val(id), 'uuid').as('api_token_id'), 'id'])
              .where('id', '=', eb.fn.any(eb.val(limitedTo))),
          )
          .returning('tenant_profile_id')
          .execute();
        const unknown = limitedTo.find((wanted) => !linked.some((row) => row.tenant_profile_id === wanted));
        if (unknown) throw invalidField('tenant_profile_ids', `There is no customer with id ${unknown}.`);
      }
      const created = await selectTokens(trx).where('id', '=', id).executeTakeFirstOrThrow();
      await recordAudit(trx, actor, { action: 'token.created', subjectId: id, after: created });
      return { ...created, token };
    });
  },
});
