import { type Context, defineUseCase } from '../access/use-case';
import { confirmPassword, withPassword } from '../account/confirm-password';
import { recordAudit } from '../audit/record-audit';
import { endSessionsOf } from '../auth/sessions';
import { Counter } from '../rate-limits/counter';
import { byId, nothing } from '../schemas';
import { lockUser } from '../users/user-queries';

const remove = ({ db, actor }: Context, userId: string, keptSession?: string) =>
  db.transaction().execute(async (trx) => {
    const { name, has_second_factor } = await lockUser(trx, userId);
    if (!has_second_factor) return;
    await trx.deleteFrom('second_factors').where('user_id', '=', userId).execute();
    await endSessionsOf(trx, userId, { except: keptSession });
    await new Counter(trx, 'codes', userId).clear();
    await recordAudit(trx, actor, { action: 'second_factor.removed', subjectId: userId, before: { name } });
  });

/** For someone who has lost both their phone and their recovery codes. */
export const resetSecondFactor = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: (context, { id }) => remove(context, id),
});

/** Allowed even where a factor is enforced, as the way to a new phone: all that the session can then do is enrol. */
export const removeOwnSecondFactor = defineUseCase({
  access: 'person',
  input: withPassword,
  output: nothing,
  async run(context, { current_password }) {
    await confirmPassword(context, current_password);
    await remove(context, context.actor.id, context.actor.session.id);
  },
});
