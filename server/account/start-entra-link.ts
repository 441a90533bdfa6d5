import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { issueUserLink } from '../users/user-links';
import { confirmPassword, withPassword } from './confirm-password';

/** The secret goes with a Microsoft sign-in, and links whichever account completes it. */
export const startEntraLink = defineUseCase({
  access: 'person',
  input: withPassword,
  output: z.object({ secret: z.string() }),
  async run({ db, actor }, { current_password }) {
    await confirmPassword({ db, actor }, current_password);
    return db.transaction().execute((trx) => issueUserLink(trx, actor.id, 'entra'));
  },
});
