import { createHash } from 'node:crypto';
import type { Context } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { lockTenant } from '@/server/tenants/tenant-queries';
import { type Logo, loadLogo } from '../brand';

const audited = (logo: Logo | null) =>
  logo
    ? {
        content_type: logo.contentType,
        size: `${logo.width} × ${logo.height}`,
        sha256: createHash('sha256').update(logo.bytes).digest('hex'),
      }
    : undefined;

/** Without a customer it is the provider's logo. Without a logo it is removed. */
export const replaceLogo = ({ db, actor }: Context, tenantProfileId: string | null, logo: Logo | null) =>
  db.transaction().execute(async (trx) => {
    if (tenantProfileId) await lockTenant(trx, actor, tenantProfileId);
    else await trx.selectFrom('installation').select('provider_name').forUpdate().execute();
    const before = await loadLogo(trx, tenantProfileId);
    if (!before && !logo) return;

    await trx
      .deleteFrom('logos')
      .where('tenant_profile_id', tenantProfileId ? '=' : 'is', tenantProfileId)
      .execute();
    if (logo) {
      const { contentType: content_type, bytes, width, height } = logo;
      await trx
        .insertInto('logos')
        .values({ tenant_profile_id: tenantProfileId, content_type, bytes: Buffer.from(bytes), width, height })
        .execute();
    }
    await recordAudit(trx, actor, {
      action: logo ? 'logo.set' : 'logo.removed',
      subjectId: tenantProfileId ?? undefined,
      tenantProfileId,
      before: audited(before),
      after: audited(logo),
    });
  });
