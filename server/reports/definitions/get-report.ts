import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { describeReport } from './describe-reports';
import { reportSchema } from './schemas';

export const getReport = defineUseCase({
  access: 'viewer',
  input: byId,
  output: reportSchema,
  run: (context, { id }) => describeReport(context, id),
});
