import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { addCertificate, describeCredential } from './credentials';
import { credentialSchema } from './schemas';
import { connectionIdOf, lockTenant } from './tenant-queries';

export const generateCertificate = defineUseCase({
  access: 'admin',
  input: byId,
  output: credentialSchema.extend({ state: z.enum(['active', 'pending']), certificate_pem: z.string() }),
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const added = await addCertificate(trx, actor, connectionIdOf(await lockTenant(trx, actor, id)));
      return { ...describeCredential(added), state: added.state, certificate_pem: added.certificate_pem };
    }),
});
