import { type InferResult, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '@/server/access/actor';
import type { AppPurpose } from '@/server/clients/permissions';
import { now } from '@/server/clock';
import { problemSchema, stepSchema } from '../schemas';
import type { LINK_STATES } from '../vocabulary';

/** Work that has begun is allowed to finish after the link's time is up. */
export const linkState = () =>
  sql<(typeof LINK_STATES)[number]>`case when link.status in ('open', 'needs_attention') and link.expires_at <= ${now()}
    then 'expired' else link.status::text end`;

export const selectLinks = (db: Database) =>
  db
    .selectFrom('onboarding_links as link')
    .innerJoin('tenant_profiles as profile', 'profile.id', 'link.tenant_profile_id')
    .innerJoin('connections', (join) =>
      join.onRef('connections.tenant_profile_id', '=', 'profile.id').on('connections.purpose', '=', 'scan'),
    )
    .selectAll('link')
    .select(['profile.name', 'connections.tenant_id', 'connections.cloud', linkState().as('state')]);

export type LinkRow = InferResult<ReturnType<typeof selectLinks>>[number];

export const findLink = (db: Database, id: string) => selectLinks(db).where('link.id', '=', id).executeTakeFirst();

/** Changes to a link take turns with all other changes to its customer. */
export async function lockLink(trx: Transaction, id: string) {
  const owner = trx.selectFrom('onboarding_links').select('tenant_profile_id').where('id', '=', id);
  await trx.selectFrom('tenant_profiles').select('id').where('id', '=', owner).forNoKeyUpdate().execute();
  return findLink(trx, id);
}

export const isUsable = ({ state, expires_at }: LinkRow) =>
  ['open', 'working', 'needs_attention'].includes(state) && expires_at > now();

export const describeLink = (link: LinkRow) => ({
  ...link,
  steps: stepSchema.array().parse(link.steps),
  problem: problemSchema.nullable().parse(link.problem),
});

export const purposesOf = (link: Pick<LinkRow, 'take_access'>): AppPurpose[] =>
  link.take_access ? ['scan', 'take_access'] : ['scan'];

/** Whoever holds the link, by name once they have signed in. */
export const linkActor = ({ signed_in_as }: Pick<LinkRow, 'signed_in_as'>) =>
  systemActor(signed_in_as ? `Onboarding link (${signed_in_as})` : 'Onboarding link');

export const auditedAs = (link: LinkRow) => ({ subjectId: link.id, tenantProfileId: link.tenant_profile_id });
