import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { byId } from '../schemas';
import { findTenant, lockTenant } from '../tenants/tenant-queries';
import { describeSchedule, scheduleOf } from './schedule-queries';
import { scheduleFields, scheduleSchema } from './schemas';

export const updateSchedule = defineUseCase({
  access: 'admin',
  input: byId.extend(scheduleFields.partial().shape),
  output: scheduleSchema,
  run: ({ db, actor }, { id, enabled, skip_default_sites, ...intervals }) =>
    db.transaction().execute(async (trx) => {
      const before = scheduleOf(await lockTenant(trx, actor, id));
      await trx
        .updateTable('tenant_profiles')
        .set({
          ...intervals,
          schedule_enabled: enabled,
          schedule_skips_default_sites: skip_default_sites,
          next_scan_at: null,
        })
        .where('id', '=', id)
        .execute();
      const after = scheduleOf(await findTenant({ db: trx, actor }, id));
      await recordAudit(trx, actor, { action: 'schedule.updated', subjectId: id, tenantProfileId: id, before, after });
      return describeSchedule({ db: trx, actor }, id);
    }),
});
