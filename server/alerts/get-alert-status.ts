import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { config } from '../config';
import { count } from '../schemas';
import { ADDRESS_POLICIES } from './vocabulary';

export const getAlertStatus = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({
    failing_webhooks: count.meta({ description: 'Webhooks that are on, and whose latest attempt failed.' }),
    addresses: z.enum(ADDRESS_POLICIES).meta({ description: 'The setting WEBHOOK_ADDRESSES.' }),
  }),
  async run({ db }) {
    const failing = await db
      .selectFrom('webhooks')
      .select('id')
      .where('enabled', '=', true)
      .where('failing_since', 'is not', null)
      .execute();
    return { failing_webhooks: failing.length, addresses: config().WEBHOOK_ADDRESSES };
  },
});
