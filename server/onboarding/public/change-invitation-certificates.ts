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

/** For a tenant whose policy refuses a certificate of two years. One that is in use stays in use until the new one works. */
export const changeInvitationCertificates = defineUseCase({
  access: 'public',
  input: bySecret.extend({ valid_days: z.literal(CERTIFICATE_DAYS) }),
  output: invitationSchema,
  run: ({ db }, { secret, valid_days }) =>
    db.transaction().execute(async (trx) => {
      const link = await lockUsableLink(trx, secret);
      if (link.purpose !== 'connect') throw new AppError('conflict', 'This link is for removing an app.');
      if (link.state === 'working' && link.route === 'automated') {
        throw new AppError('conflict', 'The app is being set up right now. Wait until that has ended.');
      }
      for (const purpose of purposesOf(link)) {
        const connection = await selectConnection(trx, link.tenant_profile_id, purpose).executeTakeFirstOrThrow();
        await addCertificate(trx, linkActor(link), connection.id, valid_days);
      }
      return describeInvitation(trx, secret);
    }),
});
