import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, pageOfArray } from '@/server/paging';
import { findJob } from '@/server/scans/job-queries';
import { byId, guid } from '@/server/schemas';
import { findDeviation } from './deviation-queries';
import { memberSchema } from './schemas';
import { storedMembers } from './stored-members';

export const listMembers = defineUseCase({
  access: 'viewer',
  input: byId.extend({ deviation_id: guid, ...pageFields }),
  output: pageOf(memberSchema),
  async run(context, { id, deviation_id, ...request }) {
    await findJob(context, id);
    const { fact_set_id, fact_version, principal_key } = await findDeviation(context.db, id, deviation_id);
    const membersOf = await storedMembers(context.db, { setId: fact_set_id, version: fact_version }, [principal_key]);
    return pageOfArray(await membersOf(principal_key), request);
  },
});
