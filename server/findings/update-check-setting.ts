import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { notFound } from '../errors';
import { RISKS } from '../scans/vocabulary';
import { byId, line } from '../schemas';
import { lockTenant } from '../tenants/tenant-queries';
import { describeCheck, findCheck } from './catalogue';
import { type CheckSetting, DEFAULT_SETTING, loadCheckSettings } from './check-settings';
import { queueReview } from './review-findings';
import { checkSettingSchema } from './schemas';

const isSame = (a: CheckSetting, b: CheckSetting) => a.enabled === b.enabled && a.severity === b.severity;

/** The customer's findings follow once a worker has reviewed them. */
export const updateCheckSetting = defineUseCase({
  access: 'admin',
  input: byId.extend({
    check_id: line(200),
    enabled: z.boolean().optional(),
    severity: z.enum(RISKS).nullish().meta({ description: "Null returns to the check's default." }),
  }),
  output: checkSettingSchema,
  run: ({ db, actor }, { id, check_id, enabled, severity }) =>
    db.transaction().execute(async (trx) => {
      await lockTenant(trx, actor, id);
      const check = findCheck(check_id);
      if (!check) throw notFound('check');
      const before = (await loadCheckSettings(trx, id)).get(check_id) ?? DEFAULT_SETTING;
      const after = {
        enabled: enabled ?? before.enabled,
        severity: severity === undefined ? before.severity : severity,
      };
      const described = { ...describeCheck(check), ...after };
      if (isSame(before, after)) return described;

      const row = { tenant_profile_id: id, check_id };
      await trx
        .deleteFrom('check_settings')
        .where((eb) => eb.and(row))
        .execute();
      if (!isSame(after, DEFAULT_SETTING)) {
        await trx
          .insertInto('check_settings')
          .values({ ...row, ...after })
          .execute();
      }
      const about = { name: check.title, check: check_id };
      await recordAudit(trx, actor, {
        action: 'check.updated',
        tenantProfileId: id,
        before: { ...about, ...before },
        after: { ...about, ...after },
      });
      await queueReview(trx, id, actor.name);
      return described;
    }),
});
