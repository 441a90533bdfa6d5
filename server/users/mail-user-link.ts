import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { config } from '../config';
import { requireMail } from '../mail/queue-mail';
import { queueNotice } from '../notices/queue-notice';
import { noticeWords, senderOf } from '../notices/words';
import { hashSecret } from '../secrets/random-secret';
import type { IssuedLink } from './user-links';
import type { User } from './user-queries';

type Occasion = 'invitation' | 'reset' | 'requestedReset';

/** Always to the account's own address. Returns the mail's id. */
export async function mailUserLink(trx: Transaction, actor: Actor, user: User, occasion: Occasion, link: IssuedLink) {
  await requireMail(trx);
  const { t, provider, dateTime } = await noticeWords(trx);
  const invited = occasion === 'invitation';
  const values = { provider, sender: senderOf(actor, provider), name: user.name, email: user.email };
  const mail_id = await queueNotice(trx, {
    purpose: invited ? 'invitation' : 'password_reset',
    to: [user.email],
    subject: t(`${occasion}.subject`, values),
    heading: t(`${occasion}.heading`, values),
    paragraphs: [
      t('greeting', values),
      t(`${occasion}.text`, values),
      invited && t(config().SIGN_IN_TENANT_ID ? 'invitation.withEntra' : 'invitation.withPassword', values),
      !invited && user.has_second_factor && t('reset.secondFactor'),
      !invited && user.has_entra && t('reset.entra'),
    ],
    action: { label: t(invited ? 'invitation.action' : 'reset.action'), url: link.url },
    notes: [t('worksOnce', { time: dateTime(link.expires_at) }), t(`${occasion}.unexpected`, values)],
  });
  await trx.updateTable('user_links').set({ mail_id }).where('secret_hash', '=', hashSecret(link.secret)).execute();
  return mail_id;
}
