import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { userLinkSchema } from './schemas';
import { issueUserLink } from './user-links';
import { lockUser } from './user-queries';

/** A new invitation for someone who has not joined yet, and otherwise a link that sets a new password. */
export const createUserLink = defineUseCase({
  access: 'admin',
  input: byId,
  output: userLinkSchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const { name, state } = await lockUser(trx, id);
      if (state === 'disabled') throw new AppError('conflict', `${name} is disabled. Enable the account first.`);
      const kind = state === 'invited' ? 'invitation' : 'reset';
      const link = await issueUserLink(trx, id, kind);
      const after = { name, kind, expires_at: link.expires_at };
      await recordAudit(trx, actor, { action: 'user.link_created', subjectId: id, after });
      return link;
    }),
});
