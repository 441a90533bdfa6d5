import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { notFound } from '../errors';
import { fileNamePart } from '../file-names';
import { byId, download } from '../schemas';
import { describeCertificate } from './certificates';
import { findTenant } from './tenant-queries';

export const downloadCertificate = defineUseCase({
  access: 'admin',
  input: byId.extend({ state: z.enum(['active', 'pending']).optional().meta({ description: 'Default: the newest.' }) }),
  output: download,
  async run(context, { id, state }) {
    const tenant = await findTenant(context, id);
    const credential = await context.db
      .selectFrom('credentials')
      .select('certificate_pem')
      .where('connection_id', '=', tenant.connection_id)
      .where('state', 'in', state ? [state] : ['pending', 'active'])
      .orderBy('state')
      .executeTakeFirst();
    if (!credential?.certificate_pem) throw notFound('certificate');
    const { der, thumbprint } = describeCertificate(credential.certificate_pem);
    return {
      fileName: `clearview-${fileNamePart(tenant.name)}-${thumbprint.slice(0, 8)}.cer`,
      contentType: 'application/pkix-cert',
      body: der,
    };
  },
});
