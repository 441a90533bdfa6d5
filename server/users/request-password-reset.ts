import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { requireMail } from '../mail/queue-mail';
import { enqueue } from '../queue/enqueue';
import { Counter } from '../rate-limits/counter';
import { nothing } from '../schemas';
import { email } from './schemas';

/** Does the same work for every address and leaves the rest to a worker, so that not even its speed tells who exists. */
export const requestPasswordReset = defineUseCase({
  access: 'public',
  input: z.strictObject({ email }),
  output: nothing,
  async run({ db, address = 'unknown' }, { email }) {
    await requireMail(db);
    await new Counter(db, 'resetRequestsByAddress', address).spend();
    await new Counter(db, 'resetRequests', email).spend();
    const user = await db.selectFrom('users').select('id').where('email', '=', email).executeTakeFirst();
    const job = { data: { userId: user?.id ?? null }, tenantId: 'provider' };
    await db.transaction().execute((trx) => enqueue(trx, 'answer-reset-request', [job]));
  },
});
