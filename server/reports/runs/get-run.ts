import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { describeRun, loadRun } from './run-queries';
import { runSchema } from './schemas';

export const getReportRun = defineUseCase({
  access: 'viewer',
  input: byId,
  output: runSchema,
  run: async ({ db, actor }, { id }) => describeRun(await loadRun(db, actor, id)),
});
