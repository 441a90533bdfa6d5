import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { AppError } from '@/server/errors';
import { selectConnection } from '@/server/tenants/connection';
import { addCertificate } from '@/server/tenants/credentials';
import { linkActor, purposesOf } from '../links/link-queries';
import { bySecret, invitationSchema } from '../schemas';
import { CERTIFICATE_DAYS } from '../vocabulary';
import { lockUsableLink } from './find-by-secret';
import { describeInvitation } from './get-invitation';

const MAX_CERTIFICATES = 20;

/** For a tenant whose policy refuses a certificate of two years. One that is in use stays in use until the new one works. */
export const changeInvitationCertificates = defineUseCase({
  access: 'public',
  input: bySecret.extend({ valid_days: z.literal(CERTIFICATE_DAYS) }),
  output: invitationSchema,
  run: ({ db }, { secret, valid_days }) =>
    db.transaction().execute(async (trx) => {
      const link = await lockUsableLink(trx, secret);
      if (link.purpose !== 'connect') throw new AppError('conflict', 'This link is for removing an app.');
      for (const purpose of purposesOf(link)) {
        const connection = await selectConnection(trx, link.tenant_profile_id, purpose).executeTakeFirstOrThrow();
        const made = await trx
          .selectFrom('credentials')
          .select('id')
          .where('connection_id', '=', connection.id)
          .where('created_at', '>=', link.created_at)
          .execute();
        if (made.length >= MAX_CERTIFICATES)
          throw new AppError('conflict', 'This link has made enough certificates. Ask for a new link.');
        await addCertificate(trx, linkActor(link), connection.id, valid_days);
      }
      return describeInvitation(trx, secret);
    }),
});
