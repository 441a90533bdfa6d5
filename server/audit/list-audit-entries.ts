import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageFields, pageOf, paginate } from '../paging';
import { guid, time } from '../schemas';

const auditEntry = z
  .object({
    id: z.guid(),
    at: time,
    actor_kind: z.enum(['user', 'token', 'system']),
    actor_id: z.guid().nullable(),
    actor_name: z.string(),
    action: z.string(),
    subject_id: z.guid().nullable(),
    tenant_profile_id: z.guid().nullable(),
    before: z.unknown(),
    after: z.unknown(),
  })
  .meta({ id: 'AuditEntry' });

export const listAuditEntries = defineUseCase({
  access: 'admin',
  input: z.strictObject({ tenant_profile_id: guid.optional(), ...pageFields }),
  output: pageOf(auditEntry),
  async run({ db }, { tenant_profile_id, ...page }) {
    let entries = db.selectFrom('audit_entries').selectAll();
    if (tenant_profile_id) entries = entries.where('tenant_profile_id', '=', tenant_profile_id);
    return paginate(entries, [sql.ref('position')], { ...page, order: 'desc' });
  },
});
