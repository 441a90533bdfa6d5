import { z } from 'zod';
import type { Database } from '@/db/connect';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { byId } from '../schemas';
import { findTenant, lockTenant } from '../tenants/tenant-queries';
import { cancelItems } from './items';
import { permissionSchema } from './schemas';

export async function readPermission(db: Database, tenantProfileId: string) {
  const row = await db
    .selectFrom('fix_permissions')
    .select(['allowed_by', 'allowed_at'])
    .where('tenant_profile_id', '=', tenantProfileId)
    .executeTakeFirst();
  return { allowed: row !== undefined, allowed_by: null, allowed_at: null, ...row };
}

export const getFixPermission = defineUseCase({
  access: 'viewer',
  input: byId,
  output: permissionSchema,
  run: async (context, { id }) => readPermission(context.db, (await findTenant(context, id)).id),
});

export const setFixPermission = defineUseCase({
  access: 'admin',
  input: byId.extend({
    allowed: z.boolean().meta({ description: 'Turning it off also cancels what has not been written yet.' }),
  }),
  output: permissionSchema,
  run: ({ db, actor }, { id, allowed }) =>
    db.transaction().execute(async (trx) => {
      await lockTenant(trx, actor, id);
      const before = await readPermission(trx, id);
      if (before.allowed === allowed) return before;

      if (allowed) {
        const permission = { tenant_profile_id: id, allowed_by: actor.name, allowed_at: now() };
        await trx.insertInto('fix_permissions').values(permission).execute();
      } else {
        await trx.deleteFrom('fix_permissions').where('tenant_profile_id', '=', id).execute();
        await cancelItems(trx, { tenant_profile_id: id }, `${actor.name} turned fixes off for this customer.`);
      }
      await recordAudit(trx, actor, {
        action: allowed ? 'fix.allowed' : 'fix.disallowed',
        subjectId: id,
        tenantProfileId: id,
        before: { allowed: before.allowed },
        after: { allowed },
      });
      return readPermission(trx, id);
    }),
});
