import type { Transaction } from '@/db/connect';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { invalidField } from '@/server/errors';
import { guid } from '@/server/schemas';
import { auditedAs, type LinkRow, linkActor, purposesOf } from '../links/link-queries';
import { startRun } from '../runs/start-run';
import { bySecret, invitationSchema } from '../schemas';
import { lockUsableLink } from './find-by-secret';
import { describeInvitation } from './get-invitation';

/** The guided route's last step: the administrator has done the work by hand, and Clearview checks it. */
export const verifyInvitation = defineUseCase({
  access: 'public',
  input: bySecret.extend({
    tenant_id: guid.optional(),
    client_id: guid.optional(),
    take_access_client_id: guid
      .optional()
      .meta({ description: 'If the link asks for that second app. No id is needed to remove apps.' }),
  }),
  output: invitationSchema,
  run: ({ db }, { secret, ...ids }) =>
    db.transaction().execute(async (trx) => {
      const link = { ...(await lockUsableLink(trx, secret)), signed_in_as: null };
      if (link.purpose === 'connect') await noteIds(trx, link, ids);
      await startRun(trx, link);
      await recordAudit(trx, linkActor(link), {
        action: 'onboarding_link.ids_entered',
        ...auditedAs(link),
        after: ids,
      });
      return describeInvitation(trx, secret);
    }),
});

/** They count for nothing until this customer's own key gets a token with them, in the invited tenant. */
async function noteIds(
  trx: Transaction,
  link: LinkRow,
  ids: { tenant_id?: string; client_id?: string; take_access_client_id?: string },
) {
  if (!ids.tenant_id) throw invalidField('tenant_id', 'This is required.');
  if (ids.tenant_id !== link.tenant_id) {
    throw invalidField(
      'tenant_id',
      `This link is for tenant ${link.tenant_id}. Register the app there, or ask for a link for your tenant.`,
    );
  }
  if (ids.client_id === ids.tenant_id)
    throw invalidField('client_id', 'This is the tenant id. Enter the Application (client) ID.');
  if (link.take_access && ids.client_id && ids.take_access_client_id === ids.client_id) {
    throw invalidField('take_access_client_id', 'Taking access needs an app of its own.');
  }
  for (const purpose of purposesOf(link)) {
    const field = purpose === 'scan' ? 'client_id' : 'take_access_client_id';
    if (!ids[field]) throw invalidField(field, 'This is required.');
    await trx
      .updateTable('connections')
      .set({ unverified_client_id: ids[field] })
      .where('tenant_profile_id', '=', link.tenant_profile_id)
      .where('purpose', '=', purpose)
      .execute();
  }
}
