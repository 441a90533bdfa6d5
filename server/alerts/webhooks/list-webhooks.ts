import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { matchesWords, searchText } from '@/server/text-search';
import { webhookSchema } from './schemas';
import { selectWebhooks } from './webhook-queries';

export const listWebhooks = defineUseCase({
  access: 'admin',
  input: z.strictObject({ q: searchText, ...sortedPageFields(['name'], 'asc') }),
  output: pageOf(webhookSchema),
  run: ({ db }, { q, ...page }) =>
    paginate(
      selectWebhooks(db).where(matchesWords(q, ['name', 'host', 'recipients'])),
      [sql`lower(name)`, sql.ref('id')],
      page,
    ),
});
