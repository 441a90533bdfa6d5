import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { time } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { staleFlag } from '../access/schemas';
import { selectDirectoryUsers, USER_ORDER, userQuestion } from './user-queries';
import { findUserDirectory } from './users';

const directoryUserSchema = z
  .object({
    id: z.string().meta({ description: 'The object id in Entra.' }),
    upn: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    job_title: z.string().nullable(),
    department: z.string().nullable(),
    is_guest: z.boolean(),
    enabled: z.boolean().nullable(),
    stale: staleFlag,
  })
  .meta({ id: 'DirectoryUser' });

export const listDirectoryUsers = defineUseCase({
  access: 'viewer',
  input: userQuestion.extend(sortedPageFields(['name', 'job_title', 'department'], 'asc')),
  output: pageOf(directoryUserSchema).extend({
    directory: z
      .object({
        read_at: time.meta({ description: 'Of the latest try.' }),
        problem: z.string().nullable().meta({ description: 'Why that failed. Stale users are from an earlier read.' }),
      })
      .nullable()
      .meta({ description: 'Null until a scan has tried to read it.' }),
  }),
  async run(context, question) {
    await findTenant(context, question.id);
    const directory = await findUserDirectory(context.db, question.id);
    const users = selectDirectoryUsers(context.db, directory?.setId, question);
    return { ...(await paginate(users, USER_ORDER[question.sort], question)), directory: directory ?? null };
  },
});
