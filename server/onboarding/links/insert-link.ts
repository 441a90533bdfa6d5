import type { Insertable } from 'kysely';
import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { OnboardingLinks } from '@/db/schema';
import type { Actor } from '@/server/access/actor';
import { recordAudit } from '@/server/audit/record-audit';
import { DAY_MS, fromNow, now } from '@/server/clock';
import { publicUrl } from '@/server/public-url';
import { hashSecret, randomSecret } from '@/server/secrets/random-secret';
import { linkPath } from '../vocabulary';
import { revokeOpenLinks } from './end-links';
import { auditedAs, describeLink, selectLinks } from './link-queries';

export const expiresInDays = z.number().int().min(1).max(90).default(14);

type Asked = Pick<
  Insertable<OnboardingLinks>,
  'tenant_profile_id' | 'purpose' | 'sources' | 'selected_sites' | 'take_access'
>;

/** Replaces the customer's earlier link. The caller holds the customer's lock. */
export async function insertLink(trx: Transaction, actor: Actor, asked: Asked, days: number) {
  await revokeOpenLinks(trx, actor, asked.tenant_profile_id);
  const secret = randomSecret();
  const expires_at = fromNow(days * DAY_MS);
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
  const after = { ...asked, tenant_id: link.tenant_id, expires_at };
  await recordAudit(trx, actor, { action: 'onboarding_link.created', ...auditedAs(link), after });
  return { ...describeLink(link), url: publicUrl(linkPath(secret)) };
}
