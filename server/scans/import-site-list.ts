import { defineUseCase } from '../access/use-case';
import { invalidField } from '../errors';
import { flag } from '../schemas';
import { createJob, jobRequestSchema } from './create-job';
import { jobWithTargetsSchema } from './schemas';
import { readUpload, uploadSchema } from './site-list-upload';

const ROWS_NAMED = 5;

export const importSiteList = defineUseCase({
  access: 'operator',
  input: jobRequestSchema.extend(uploadSchema.shape).extend({
    skip_rejected_rows: flag
      .default(false)
      .meta({ description: 'Scan the rest although some rows hold no SharePoint address. Otherwise that is a 400.' }),
  }),
  output: jobWithTargetsSchema,
  async run(context, { file, encoding, skip_rejected_rows, ...request }) {
    const { addresses, rejected } = await readUpload({ file, encoding });
    const examples = rejected.slice(0, ROWS_NAMED).map(({ row, problem }) => ` Row ${row}: ${problem}`);
    const rows = `${rejected.length} ${rejected.length === 1 ? 'row was' : 'rows were'} not understood`;
    if (addresses.length === 0) throw invalidField('file', `The file holds no SharePoint address.${examples.join('')}`);
    if (rejected.length > 0 && !skip_rejected_rows) {
      throw invalidField('file', `${rows}.${examples.join('')} Correct the file, or set skip_rejected_rows.`);
    }
    return createJob(context, request, {
      sources: ['sharepoint'],
      scope: 'file',
      addresses: addresses.map((address) => address.url),
      file_name: file.name
        .replace(/\p{Cc}/gu, '')
        .slice(0, 255)
        .toWellFormed(),
    });
  },
});
