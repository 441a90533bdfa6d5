import { defineUseCase } from '@/server/access/use-case';
import { AppError } from '@/server/errors';
import { byId, download } from '@/server/schemas';
import { byteStream } from '@/server/spreadsheets/byte-stream';
import { CONTENT_TYPES } from './file-types';
import { loadRun } from './run-queries';
import { readFile } from './stored-files';

export const downloadReportFile = defineUseCase({
  access: 'viewer',
  input: byId,
  output: download,
  async run({ db, actor }, { id }) {
    const { file_name, file_size, format, status } = await loadRun(db, actor, id);
    if (file_name && file_size !== null)
      return {
        fileName: file_name,
        contentType: CONTENT_TYPES[format],
        body: byteStream(readFile(db, id, Number(file_size))),
      };
    if (file_name) throw new AppError('conflict', 'This file is no longer kept. Generate the report again.');
    throw new AppError(
      'conflict',
      status === 'failed' ? 'This file could not be made.' : 'This file is still being made.',
    );
  },
});
