import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { time } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { auditFilters, selectAuditEntries } from './audit-queries';

const auditEntry = z
  .object({
    id: z.guid(),
    at: time,
    actor_kind: z.enum(['user', 'token', 'system']),
    actor_id: z.guid().nullable(),
    actor_name: z.string(),
    action: z.string(),
    subject_id: z.guid().nullable(),
    subject_name: z.string().nullable(),
    tenant_profile_id: z.guid().nullable(),
    tenant_name: z.string().nullable(),
    before: z.unknown(),
    after: z.unknown(),
  })
  .meta({ id: 'AuditEntry' });

export const listAuditEntries = defineUseCase({
  access: 'admin',
  input: auditFilters.extend(sortedPageFields(['at'], 'desc')),
  output: pageOf(auditEntry),
  async run(context, input) {
    const { time_zone } = await getSettings(context, {});
    return paginate(selectAuditEntries(context.db, input, time_zone), [sql.ref('position')], input);
  },
});
