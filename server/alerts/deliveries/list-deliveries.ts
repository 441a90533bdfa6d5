import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { guid } from '@/server/schemas';
import { DELIVERY_STATUSES } from '../vocabulary';
import { deliverySchema, selectDeliveries } from './delivery-queries';

export const listDeliveries = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    webhook_id: guid.optional(),
    tenant_profile_id: guid.optional(),
    status: z.enum(DELIVERY_STATUSES).optional(),
    ...sortedPageFields(['created_at'], 'desc'),
  }),
  output: pageOf(deliverySchema),
  run({ db }, { webhook_id, tenant_profile_id, status, ...page }) {
    const query = selectDeliveries(db).where((eb) => eb.and({ webhook_id, tenant_profile_id, status }));
    return paginate(query, [sql.ref('delivery.created_at'), sql.ref('delivery.id')], page);
  },
});
