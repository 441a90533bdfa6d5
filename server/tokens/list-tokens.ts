import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageFields, pageOf, paginate } from '../paging';
import { tokenSchema } from './schemas';
import { selectTokens } from './select-tokens';

export const listTokens = defineUseCase({
  access: 'admin',
  input: z.strictObject(pageFields),
  output: pageOf(tokenSchema),
  run: ({ db }, page) => paginate(selectTokens(db), [sql.ref('created_at'), sql.ref('id')], { ...page, order: 'desc' }),
});
