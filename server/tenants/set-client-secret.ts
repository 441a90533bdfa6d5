import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { byId } from '../schemas';
import { describeCredential, retireCredentials, storeCredential } from './credentials';
import { clientSecret, credentialSchema } from './schemas';
import { connectionIdOf, lockTenant } from './tenant-queries';

/** Replaces whatever the profile held, certificates included. */
export const setClientSecret = defineUseCase({
  access: 'admin',
  input: byId.extend({ client_secret: clientSecret }),
  output: credentialSchema,
  run: ({ db, actor }, { id, client_secret }) =>
    db.transaction().execute(async (trx) => {
      const connectionId = connectionIdOf(await lockTenant(trx, actor, id));
      await retireCredentials(trx, connectionId, ['pending']);
      const stored = await storeCredential(trx, connectionId, { kind: 'secret', secret: client_secret }, 'active');
      const after = describeCredential(stored);
      await recordAudit(trx, actor, { action: 'credential.created', subjectId: after.id, tenantProfileId: id, after });
      return after;
    }),
});
