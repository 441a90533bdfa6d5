import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { findJob } from '@/server/scans/job-queries';
import { byId, count } from '@/server/schemas';
import { countLinksByKind, latestLinkRefresh } from './link-queries';
import { linkRefreshSchema } from './schemas';

export const summarizeLinks = defineUseCase({
  access: 'viewer',
  input: byId,
  output: z.object({
    kinds: z.array(z.object({ kind: z.string(), count })),
    latest_refresh: linkRefreshSchema.nullable(),
  }),
  async run(context, { id }) {
    await findJob(context, id);
    return {
      kinds: await countLinksByKind(context.db, id),
      latest_refresh: (await latestLinkRefresh(context.db, id)) ?? null,
    };
  },
});
