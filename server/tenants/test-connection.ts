import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { RemoteError } from '../clients/remote-error';
import { checkConnection } from '../connections/check-connection';
import { recordCheck } from '../connections/health';
import { byId } from '../schemas';
import { activatePendingCredential } from './activate-pending-credential';
import { loadConnection } from './connection';
import { connectionStepSchema } from './schemas';
import { connectionIdOf, findTenant } from './tenant-queries';

// Somebody is waiting for the answer, so only short delays are waited out.
const TIME_LIMIT_MS = 25_000;

export const testConnection = defineUseCase({
  access: 'admin',
  input: byId,
  output: z.object({ ok: z.boolean(), steps: z.array(connectionStepSchema), missing_permissions: z.array(z.string()) }),
  async run(context, { id }) {
    const { db, actor } = context;
    const connectionId = connectionIdOf(await findTenant(context, id));
    const pendingProblem = await activatePendingCredential(db, actor, connectionId);
    const connection = await loadConnection(db, connectionId);

    const limit = new AbortController();
    const tooSlow = new RemoteError(
      'timeout',
      "Microsoft did not answer in time. Check this server's internet access.",
    );
    const timer = setTimeout(() => limit.abort(tooSlow), TIME_LIMIT_MS);
    const check = await checkConnection(db, connection, { signal: limit.signal, impatient: true }).finally(() =>
      clearTimeout(timer),
    );
    await recordCheck(db, connectionId, check);

    const [token] = check.steps;
    if (token && pendingProblem) token.message += ` The newer certificate is not in use yet. ${pendingProblem}`;
    return check;
  },
});
