import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { sum } from '@/server/collections';
import { AppError } from '@/server/errors';
import { enqueue } from '@/server/queue/enqueue';
import { lockVisibleJob } from '@/server/scans/job-queries';
import { byId } from '@/server/schemas';
import { loadConnection } from '@/server/tenants/connection';
import { LINK_KINDS, PRESELECTED_LINK_KINDS } from '../vocabulary';
import { countLinksByKind, latestLinkRefresh } from './link-queries';
import { linkRefreshSchema } from './schemas';

export const resolveSharingLinks = defineUseCase({
  access: 'operator',
  input: byId.extend({
    link_types: z
      .array(z.enum(LINK_KINDS))
      .min(1, { error: 'Choose at least one kind of link.' })
      .default(PRESELECTED_LINK_KINDS),
  }),
  output: linkRefreshSchema,
  run: ({ db, actor }, { id, link_types }) =>
    db.transaction().execute(async (trx) => {
      const job = await lockVisibleJob(trx, actor, id);
      if (!job.finished_at) throw new AppError('conflict', 'This scan is still running, and reads every link itself.');
      if ((await latestLinkRefresh(trx, id))?.finished_at === null) {
        throw new AppError('conflict', "This scan's links are already being read again.");
      }
      await loadConnection(trx, job.connection_id);

      const chosen = new Set<string>(link_types);
      const counts = (await countLinksByKind(trx, id)).filter(({ kind }) => chosen.has(kind));
      const refresh = await trx
        .insertInto('link_refreshes')
        .values({
          job_id: id,
          link_types: [...chosen],
          status: 'queued',
          links_total: sum(counts.map(({ count }) => count)),
          created_at: now(),
        })
        .returningAll()
        .executeTakeFirstOrThrow();
      await enqueue(trx, 'refresh-links', [{ data: { refreshId: refresh.id }, tenantId: job.tenant_id }]);
      await recordAudit(trx, actor, {
        action: 'scan.links_refresh_started',
        subjectId: id,
        tenantProfileId: job.tenant_profile_id,
        after: { link_types },
      });
      return refresh;
    }),
});
