import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { addDays, startOfDay } from '../days';
import { guid, line } from '../schemas';
import { matchesWords, searchText } from '../text-search';
import { undottedActionsOf } from './action-parts';

const day = z.iso
  .date({ error: 'This must be a date such as 2026-03-31.' })
  .optional()
  .meta({ description: "A day in the installation's time zone, itself included." });

export const auditFilters = z.strictObject({
  actor: line(200).optional().meta({ description: 'The id of a user or token, or the name of a part of Clearview.' }),
  action: line(200).optional().meta({ description: 'Such as user.invited, or user for all of that kind.' }),
  tenant_profile_id: guid.optional(),
  from: day,
  to: day,
  q: searchText,
});

export const actorKey = sql<string>`coalesce(actor_id::text, actor_name)`;

const tenantName = sql<string | null>`coalesce(
  (select name from tenant_profiles where id = audit_entries.tenant_profile_id),
  (select gone.before->>'name' from audit_entries gone
    where gone.tenant_profile_id = audit_entries.tenant_profile_id
      and gone.action in ('tenant.deleted', 'tenant.erased') and gone.before->>'name' is not null
    order by gone.position desc limit 1))`;

const subjectName = sql<string | null>`coalesce(
  after->>'name', before->>'name', (select name from users where id = audit_entries.subject_id))`;

/** With the names of customer and subject, also of those that have been deleted since. */
export function selectAuditEntries(db: Database, filters: z.output<typeof auditFilters>, timeZone: string) {
  const { actor, action, tenant_profile_id, from, to, q } = filters;
  const named = db
    .selectFrom('audit_entries')
    .selectAll()
    .select([tenantName.as('tenant_name'), subjectName.as('subject_name')]);
  let entries = db
    .selectFrom(named.as('entries'))
    .selectAll()
    .where(matchesWords(q, ['actor_name', 'action', 'tenant_name', 'subject_name', 'subject_id', 'before', 'after']));
  if (actor) entries = entries.where(actorKey, '=', actor);
  if (action) {
    const named = [action, ...undottedActionsOf(action)];
    entries = entries.where(sql<boolean>`(action = any(${named}) or split_part(action, '.', 1) = ${action})`);
  }
  if (tenant_profile_id) entries = entries.where('tenant_profile_id', '=', tenant_profile_id);
  if (from) entries = entries.where('at', '>=', startOfDay(from, timeZone));
  if (to) entries = entries.where('at', '<', startOfDay(addDays(to, 1), timeZone));
  return entries;
}
