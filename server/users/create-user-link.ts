import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { mailUserLink } from './mail-user-link';
import { sendMail, userLinkSchema } from './schemas';
import { issueUserLink } from './user-links';
import { lockUser } from './user-queries';

/** A new invitation for someone who has not joined yet, and otherwise a link that sets a new password. */
export const createUserLink = defineUseCase({
  access: 'admin',
  input: byId.extend({ send_mail: sendMail }),
  output: userLinkSchema,
  run: ({ db, actor }, { id, send_mail }) =>
    db.transaction().execute(async (trx) => {
      const user = await lockUser(trx, id);
      const { name, email, state } = user;
      if (state === 'disabled') throw new AppError('conflict', `${name} is disabled. Enable the account first.`);
      const kind = state === 'invited' ? 'invitation' : 'reset';
      const link = await issueUserLink(trx, id, kind);
      const mail_id = send_mail ? await mailUserLink(trx, actor, user, kind, link) : null;
      const after = { name, kind, expires_at: link.expires_at, ...(mail_id && { mailed_to: [email] }) };
      await recordAudit(trx, actor, { action: 'user.link_created', subjectId: id, after });
      return { ...link, mail_id };
    }),
});
