import { visibleTo } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { lockTenant } from '../tenants/tenant-queries';
import { describeFix } from './fix-queries';
import { cancelItems } from './items';
import { fixSchema } from './schemas';

/** What has been written stays, and is still verified. */
export const cancelFix = defineUseCase({
  access: 'operator',
  input: byId,
  output: fixSchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const context = { db: trx, actor };
      const { status, counts } = await describeFix(context, id);
      if (status !== 'running' && counts.cancelled === 0) {
        throw new AppError('conflict', 'This fix has nothing left to write.');
      }
      const shares = await trx
        .selectFrom('fix_items')
        .select(['fix_id', 'tenant_profile_id'])
        .distinct()
        .where('fix_id', '=', id)
        .where(visibleTo(actor, 'tenant_profile_id'))
        .orderBy('tenant_profile_id')
        .execute();
      for (const share of shares) await lockTenant(trx, actor, share.tenant_profile_id);
      for (const share of shares) {
        const items = await cancelItems(trx, share, `Cancelled by ${actor.name}.`);
        if (items === 0) continue;
        await recordAudit(trx, actor, {
          action: 'fix.cancelled',
          subjectId: id,
          tenantProfileId: share.tenant_profile_id,
          before: { unfinished_items: items },
        });
      }
      return describeFix(context, id);
    }),
});
