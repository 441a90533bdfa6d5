import { defineUseCase } from '../access/use-case';
import { invalidField } from '../errors';
import { flag } from '../schemas';
import { isMeantAsAddress } from '../sources/sharepoint/site-list/cell-address';
import type { SiteList } from '../sources/sharepoint/site-list/site-list';
import { createJob, jobRequestSchema } from './create-job';
import { jobWithTargetsSchema, scanMode } from './schemas';
import { readUpload, uploadSchema } from './site-list-upload';

const ROWS_NAMED = 5;

function describeRows(rows: SiteList['rejected']) {
  const named = rows.slice(0, ROWS_NAMED).map(({ row, problem }) => `Row ${row}: ${problem}`);
  if (rows.length > named.length) named.push(`And ${rows.length - named.length} more.`);
  return named.join(' ');
}

export const importSiteList = defineUseCase({
  access: 'operator',
  input: jobRequestSchema.extend(uploadSchema.shape).extend({
    mode: scanMode,
    skip_rejected_rows: flag.default(false).meta({
      description: 'Scan the rest although some addresses are not SharePoint sites. Otherwise that is a 400.',
    }),
  }),
  output: jobWithTargetsSchema,
  async run(context, { file, encoding, skip_rejected_rows, mode, ...request }) {
    const { addresses, rejected } = await readUpload({ file, encoding });
    if (addresses.length === 0) {
      throw invalidField('file', `The file holds no SharePoint address. ${describeRows(rejected)}`.trim());
    }
    // A line of totals or a remark stops nothing. A wrong address does: somebody expects that site to be scanned.
    const wrong = rejected.filter(({ text }) => text.split(' | ').some((cell) => isMeantAsAddress(cell)));
    if (wrong.length > 0 && !skip_rejected_rows) {
      throw invalidField(
        'file',
        `${describeRows(wrong)} Correct the file, or set skip_rejected_rows to scan the rest.`,
      );
    }
    return createJob(context, request, {
      sources: ['sharepoint'],
      mode,
      scope: 'file',
      addresses: addresses.map((address) => address.url),
      file_name: file.name
        .replace(/\p{Cc}/gu, '')
        .slice(0, 255)
        .toWellFormed(),
      input_note: rejected.length > 0 ? `Some rows of the file were left out. ${describeRows(rejected)}` : undefined,
    });
  },
});
