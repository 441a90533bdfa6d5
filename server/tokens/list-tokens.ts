import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { matchesWords, searchText } from '../text-search';
import { tokenSchema } from './schemas';
import { selectTokens } from './select-tokens';

const SORT_KEYS = {
  created_at: sql.ref('created_at'),
  name: sql`lower(name)`,
  last_used_at: sql`coalesce(last_used_at, '-infinity')`,
};

export const listTokens = defineUseCase({
  access: 'admin',
  input: z.strictObject({ q: searchText, ...sortedPageFields(['created_at', 'name', 'last_used_at'], 'desc') }),
  output: pageOf(tokenSchema),
  run: ({ db }, { q, sort, ...page }) =>
    paginate(selectTokens(db).where(matchesWords(q, ['name'])), [SORT_KEYS[sort], sql.ref('id')], page),
});
