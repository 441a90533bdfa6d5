import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { notFound } from '@/server/errors';
import { download } from '@/server/schemas';
import { certificateFile } from '@/server/tenants/certificates';
import { findMailCredential } from './credentials';

export const downloadMailCertificate = defineUseCase({
  access: 'admin',
  input: z.strictObject({ state: z.enum(['active', 'pending']).default('active') }),
  output: download,
  async run({ db }, { state }) {
    const credential = await findMailCredential(db, state);
    if (!credential?.certificate_pem) throw notFound('certificate');
    return certificateFile(credential.certificate_pem, 'mail');
  },
});
