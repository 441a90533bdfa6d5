import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { requireMail } from '@/server/mail/queue-mail';
import { detailsTable, queueNotice } from '@/server/notices/queue-notice';
import { noticeWords, senderOf } from '@/server/notices/words';
import type { LinkRow } from './link-queries';

/** To a customer's administrator, who has good reason to distrust a mail that asks for access. Returns the mail's id. */
export async function mailLink(trx: Transaction, actor: Actor, link: LinkRow, url: string, to: string[]) {
  await requireMail(trx);
  const { t, provider, dateTime } = await noticeWords(trx);
  const { purpose, name, selected_sites, take_access } = link;
  const connecting = purpose === 'connect';
  const values = { provider, sender: senderOf(actor, provider), name, host: new URL(url).host };
  const covers = selected_sites
    ? t(take_access ? 'onboarding.withTakeAccess' : 'onboarding.selectedSites', { count: selected_sites.length })
    : t('onboarding.allSites');
  const mail_id = await queueNotice(trx, {
    purpose: 'onboarding',
    tenantProfileId: link.tenant_profile_id,
    to,
    subject: t(`onboarding.${purpose}.subject`, values),
    heading: t(`onboarding.${purpose}.heading`, values),
    paragraphs: [
      t(`onboarding.${purpose}.text`, values),
      t(`onboarding.${purpose}.steps`, values),
      connecting && t('onboarding.connect.fixes', values),
    ],
    inset: detailsTable([
      { label: t('onboarding.tenant'), value: link.tenant_id },
      ...(connecting ? [{ label: t('onboarding.covers'), value: covers }] : []),
      { label: t('onboarding.until'), value: dateTime(link.expires_at) },
    ]),
    action: { label: t(`onboarding.${purpose}.action`), url },
    notes: [t('onboarding.trust', values), t('onboarding.unexpected', values)],
  });
  await trx.updateTable('onboarding_links').set({ mail_id }).where('id', '=', link.id).execute();
  return mail_id;
}
