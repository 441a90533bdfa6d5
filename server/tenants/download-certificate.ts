import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { notFound } from '../errors';
import { byId, download } from '../schemas';
import { certificateFile } from './certificates';
import { findCredential } from './credentials';
import { findTenant } from './tenant-queries';

export const downloadCertificate = defineUseCase({
  access: 'admin',
  input: byId.extend({ state: z.enum(['active', 'pending']).optional().meta({ description: 'Default: the newest.' }) }),
  output: download,
  async run(context, { id, state }) {
    const tenant = await findTenant(context, id);
    const credential = await findCredential(context.db, tenant.connection_id, state);
    if (!credential?.certificate_pem) throw notFound('certificate');
    return certificateFile(credential.certificate_pem, tenant.name);
  },
});
