import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { byId } from '../schemas';
import { createCertificate } from './certificates';
import { describeCredential, storeCredential } from './credentials';
import { credentialSchema } from './schemas';
import { connectionIdOf, lockTenant } from './tenant-queries';

/** Beside a credential that is in use, the new certificate waits until Entra accepts it, so scans never break. */
export const generateCertificate = defineUseCase({
  access: 'admin',
  input: byId,
  output: credentialSchema.extend({ state: z.enum(['active', 'pending']), certificate_pem: z.string() }),
  async run({ db, actor }, { id }) {
    const certificate = await createCertificate();
    return db.transaction().execute(async (trx) => {
      const connectionId = connectionIdOf(await lockTenant(trx, actor, id));
      const active = await trx
        .selectFrom('credentials')
        .select('id')
        .where('connection_id', '=', connectionId)
        .where('state', '=', 'active')
        .executeTakeFirst();
      const state: 'active' | 'pending' = active ? 'pending' : 'active';
      const after = { ...describeCredential(await storeCredential(trx, connectionId, certificate, state)), state };
      await recordAudit(trx, actor, { action: 'credential.created', subjectId: after.id, tenantProfileId: id, after });
      return { ...after, certificate_pem: certificate.certificatePem };
    });
  },
});
