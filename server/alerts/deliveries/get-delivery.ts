import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { deliverySchema, loadDelivery } from './delivery-queries';

export const getDelivery = defineUseCase({
  access: 'admin',
  input: byId,
  output: deliverySchema,
  run: ({ db }, { id }) => loadDelivery(db, id),
});
