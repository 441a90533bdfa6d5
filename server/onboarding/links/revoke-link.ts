import { defineUseCase } from '@/server/access/use-case';
import { AppError, notFound } from '@/server/errors';
import { byId, nothing } from '@/server/schemas';
import { revokeOpenLinks } from './end-links';
import { lockLink } from './link-queries';

export const revokeLink = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const link = await lockLink(trx, id);
      if (!link) throw notFound('link');
      if (link.status === 'completed') throw new AppError('conflict', 'This link has been used, and no longer works.');
      if (link.status !== 'revoked') await revokeOpenLinks(trx, actor, link.tenant_profile_id);
    }),
});
