import { defineUseCase } from '@/server/access/use-case';
import { everyRow } from '@/server/paging';
import { download } from '@/server/schemas';
import { downloadSheets, exportFormat } from '@/server/spreadsheets/download-sheets';
import { type Cell, columnsOf } from '@/server/spreadsheets/sheet';
import { findTenant } from '@/server/tenants/tenant-queries';
import { staleCell } from '../access/export-parts';
import { accountStanding } from '../access/parties';
import { selectDirectoryUsers, USER_ORDER, userQuestion } from './user-queries';
import { findUserDirectory } from './users';

const COLUMNS = columnsOf({
  Name: 30,
  'User Principal Name': 44,
  Mail: 36,
  'Job Title': 30,
  Department: 24,
  Kind: 10,
  Account: 10,
  Note: 16,
});

export const exportDirectoryUsers = defineUseCase({
  access: 'viewer',
  input: userQuestion.extend({ format: exportFormat }),
  output: download,
  async run(context, question) {
    const tenant = await findTenant(context, question.id);
    const directory = await findUserDirectory(context.db, tenant.id);
    const problem = directory ? directory.problem : 'No scan has read the directory yet.';

    async function* rows(): AsyncGenerator<Cell[]> {
      const users = selectDirectoryUsers(context.db, directory?.setId, question);
      for await (const user of everyRow(users, USER_ORDER.name)) {
        const { name, upn, email, job_title, department, is_guest, enabled, stale } = user;
        const kind = is_guest ? 'guest' : 'member';
        yield [name, upn, email, job_title, department, kind, accountStanding(enabled), staleCell(stale)];
      }
    }
    async function* reasons(): AsyncGenerator<Cell[]> {
      if (problem) yield [problem];
    }

    return downloadSheets(context, {
      format: question.format,
      name: [tenant.name, 'directory'],
      incomplete: problem !== null,
      sheets: [
        { name: 'Directory', columns: COLUMNS, rows: rows() },
        { name: 'Not read', columns: columnsOf({ Why: 120 }), rows: reasons() },
      ],
    });
  },
});
