import { defineUseCase } from '../access/use-case';
import { byId, flag } from '../schemas';
import { describeJob, describeTarget, findJob, selectTargets } from './job-queries';
import { jobWithTargetsSchema } from './schemas';

export const getJob = defineUseCase({
  access: 'viewer',
  input: byId.extend({
    include_targets: flag.default(true).meta({ description: 'For a large job, switch off and page through /targets.' }),
  }),
  output: jobWithTargetsSchema,
  async run(context, { id, include_targets }) {
    await findJob(context, id);
    // The job first: if it has ended, the targets read after it have ended too.
    const job = await describeJob(context.db, id);
    if (!include_targets) return job;
    const targets = await selectTargets(context.db, id).orderBy('key').execute();
    return { ...job, targets: targets.map(describeTarget) };
  },
});
