import type { Insertable } from 'kysely';
import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { OnboardingLinks } from '@/db/schema';
import type { Actor } from '@/server/access/actor';
import { recordAudit } from '@/server/audit/record-audit';
import { DAY_MS, fromNow, now } from '@/server/clock';
import { mailAddresses } from '@/server/mail/addresses';
import { publicUrl } from '@/server/public-url';
import { hashSecret, randomSecret } from '@/server/secrets/random-secret';
import { linkPath } from '../vocabulary';
import { revokeOpenLinks } from './end-links';
import { auditedAs, describeLink, selectLinks } from './link-queries';
import { mailLink } from './mail-link';

const MAX_RECIPIENTS = 10;

/** How a link of either purpose is handed over. */
export const handover = z.strictObject({
  expires_in_days: z.number().int().min(1).max(90).default(14),
  recipients: mailAddresses(MAX_RECIPIENTS).default([]),
});

type Asked = Pick<
  Insertable<OnboardingLinks>,
  'tenant_profile_id' | 'purpose' | 'sources' | 'selected_sites' | 'take_access'
>;

/** Replaces the customer's earlier link. The caller holds the customer's lock. */
export async function insertLink(trx: Transaction, actor: Actor, asked: Asked, how: z.output<typeof handover>) {
  const { expires_in_days, recipients } = how;
  await revokeOpenLinks(trx, actor, asked.tenant_profile_id);
  const secret = randomSecret();
  const expires_at = fromNow(expires_in_days * DAY_MS);
  const { id } = await trx
    .insertInto('onboarding_links')
    .values({
      ...asked,
      secret_hash: hashSecret(secret),
      status: 'open',
      created_by: actor.name,
      created_at: now(),
      expires_at,
    })
    .returning('id')
    .executeTakeFirstOrThrow();
  const link = await selectLinks(trx).where('link.id', '=', id).executeTakeFirstOrThrow();
  const url = publicUrl(linkPath(secret));
  const mail_id = recipients.length > 0 ? await mailLink(trx, actor, link, url, recipients) : null;
  const after = { ...asked, tenant_id: link.tenant_id, expires_at, ...(mail_id && { mailed_to: recipients }) };
  await recordAudit(trx, actor, { action: 'onboarding_link.created', ...auditedAs(link), after });
  return { ...describeLink(link), url, mail_id };
}
