import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { mailSchema, selectMails } from './mail-queries';
import { MAIL_PURPOSES, MAIL_STATUSES } from './vocabulary';

export const listMails = defineUseCase({
  access: 'admin',
  input: z.strictObject({
    purpose: z.enum(MAIL_PURPOSES).optional(),
    status: z.enum(MAIL_STATUSES).optional(),
    ...sortedPageFields(['created_at'], 'desc'),
  }),
  output: pageOf(mailSchema),
  run({ db }, { purpose, status, ...page }) {
    const query = selectMails(db).where((eb) => eb.and({ purpose, status }));
    return paginate(query, [sql.ref('created_at'), sql.ref('id')], page);
  },
});
