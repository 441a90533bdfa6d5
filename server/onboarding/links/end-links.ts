import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { withdrawMails } from '@/server/notices/withdraw-mails';

/** A customer has one live link at most. Work under way stops, and an administrator's token goes at once. */
export async function revokeOpenLinks(trx: Transaction, actor: Actor, tenantProfileId: string) {
  const revoked = await trx
    .updateTable('onboarding_links')
    .set({ status: 'revoked', run_id: null, ended_at: now() })
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('ended_at', 'is', null)
    .returning(['id', 'mail_id'])
    .execute();
  await withdrawMails(trx, revoked);
  for (const { id } of revoked) {
    await trx.deleteFrom('admin_tokens').where('link_id', '=', id).execute();
    await recordAudit(trx, actor, { action: 'onboarding_link.revoked', subjectId: id, tenantProfileId });
  }
}
