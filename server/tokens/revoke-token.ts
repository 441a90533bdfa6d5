import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { notFound } from '../errors';
import { byId, nothing } from '../schemas';
import { selectTokens } from './select-tokens';

export const revokeToken = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const before = await selectTokens(trx).where('id', '=', id).forUpdate().executeTakeFirst();
      if (!before) throw notFound('token');
      if (before.revoked_at) return;
      await trx.updateTable('api_tokens').set({ revoked_at: now() }).where('id', '=', id).execute();
      await recordAudit(trx, actor, { action: 'token.revoked', subjectId: id, before });
    }),
});
