import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { APP_PURPOSES } from '@/server/clients/permissions';
import { notFound } from '@/server/errors';
import { download } from '@/server/schemas';
import { certificateFile } from '@/server/tenants/certificates';
import { selectConnection } from '@/server/tenants/connection';
import { findCredential } from '@/server/tenants/credentials';
import { purposesOf } from '../links/link-queries';
import { bySecret } from '../schemas';
import { findBySecret } from './find-by-secret';

export const downloadInvitationCertificate = defineUseCase({
  access: 'public',
  input: bySecret.extend({ purpose: z.enum(APP_PURPOSES).default('scan') }),
  output: download,
  async run({ db }, { secret, purpose }) {
    const link = await findBySecret(db, secret);
    const offered = link.purpose === 'connect' && purposesOf(link).includes(purpose);
    const connection = offered && (await selectConnection(db, link.tenant_profile_id, purpose).executeTakeFirst());
    const pem = connection && (await findCredential(db, connection.id))?.certificate_pem;
    if (!pem) throw notFound('certificate');
    return certificateFile(pem, purpose === 'scan' ? link.name : `take access ${link.name}`);
  },
});
