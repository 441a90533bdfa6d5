import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { AppError } from '@/server/errors';
import { byId } from '@/server/schemas';
import { issueSigningSecret } from './secrets';
import { lockWebhook } from './webhook-queries';

export const renewSigningSecret = defineUseCase({
  access: 'admin',
  input: byId,
  output: z.object({ signing_secret: z.string().meta({ description: 'Shown only this once.' }) }),
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const { name, format } = await lockWebhook(trx, id);
      if (format !== 'json') throw new AppError('conflict', 'Only JSON is signed, so this webhook has no secret.');
      await recordAudit(trx, actor, { action: 'webhook.secret_renewed', subjectId: id, after: { name } });
      return { signing_secret: await issueSigningSecret(trx, id) };
    }),
});
