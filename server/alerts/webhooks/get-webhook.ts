import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { webhookSchema } from './schemas';
import { loadWebhook } from './webhook-queries';

export const getWebhook = defineUseCase({
  access: 'admin',
  input: byId,
  output: webhookSchema,
  run: ({ db }, { id }) => loadWebhook(db, id),
});
