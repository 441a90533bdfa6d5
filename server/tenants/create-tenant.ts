import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { invalidField } from '../errors';
import { guid, name } from '../schemas';
import { storeCredential } from './credentials';
import { clientSecret, tenantSchema } from './schemas';
import { describeTenant } from './tenant-queries';

export const createTenant = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    name,
    tenant_id: guid.nullish(),
    client_id: guid.nullish(),
    client_secret: clientSecret.nullish(),
  }),
  output: tenantSchema,
  async run({ db, actor }, { name, tenant_id, client_id, client_secret }) {
    if (!tenant_id && (client_id || client_secret)) throw invalidField('tenant_id', 'An app needs its tenant id.');

    return db.transaction().execute(async (trx) => {
      const { id } = await trx
        .insertInto('tenant_profiles')
        .values({ name, created_at: now(), updated_at: now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (tenant_id) {
        const connection = await trx
          .insertInto('connections')
          .values({ tenant_profile_id: id, tenant_id, client_id })
          .returning('id')
          .executeTakeFirstOrThrow();
        if (client_secret)
          await storeCredential(trx, connection.id, { kind: 'secret', secret: client_secret }, 'active');
      }
      const tenant = await describeTenant({ db: trx, actor }, id);
      const after = { name, tenant_id, client_id, credential: tenant.credential };
      await recordAudit(trx, actor, { action: 'tenant.created', subjectId: id, tenantProfileId: id, after });
      return tenant;
    });
  },
});
