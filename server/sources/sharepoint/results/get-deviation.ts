import { defineUseCase } from '@/server/access/use-case';
import { findJob } from '@/server/scans/job-queries';
import { byId, guid } from '@/server/schemas';
import { describeDeviation, findDeviation } from './deviation-queries';
import { deviationSchema } from './schemas';

export const getDeviation = defineUseCase({
  access: 'viewer',
  input: byId.extend({ deviation_id: guid }),
  output: deviationSchema,
  async run(context, { id, deviation_id }) {
    await findJob(context, id);
    return describeDeviation(await findDeviation(context.db, id, deviation_id));
  },
});
