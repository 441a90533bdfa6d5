import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { type Context, defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { graphOriginOf } from '@/server/clients/microsoft';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { type AppIdentity, Tokens } from '@/server/clients/tokens';
import { loadAccount } from './account';
import { findMailCredential } from './credentials';
import { auditedFields, loadMailSettings, lockMailSettings } from './settings-queries';

const TIMEOUT_SECONDS = 10;

export const checkMailSettings = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({
    problem: z.string().nullable().meta({ description: 'Why Entra gave no token.' }),
    permissions: z.object({ mail_send: z.boolean(), mail_read_write: z.boolean() }).nullable().meta({
      description:
        'What the token names, if it can be read. Only a hint: Exchange can grant what it lacks, and withhold what it has.',
    }),
    pending_problem: z.string().nullable().meta({ description: 'Why the pending certificate has not taken over.' }),
  }),
  async run(context) {
    const pending_problem = (await findMailCredential(context.db, 'pending')) ? await tryPending(context) : null;
    const roles = await rolesOf((await loadAccount(context.db)).app);
    if (roles instanceof RemoteError) return { problem: roles.message, permissions: null, pending_problem };
    const permissions = roles && {
      mail_send: roles.includes('Mail.Send'),
      mail_read_write: roles.includes('Mail.ReadWrite'),
    };
    return { problem: null, permissions: permissions ?? null, pending_problem };
  },
});

const rolesOf = (app: AppIdentity) =>
  new Tokens(app, randomUUID(), TIMEOUT_SECONDS).rolesIn(graphOriginOf(app)).catch(keepRemote);

/** Lets the pending certificate take over, or says why it cannot yet. */
async function tryPending({ db, actor }: Context) {
  const { app, credentialId } = await loadAccount(db, 'pending');
  const answer = await rolesOf(app);
  if (answer instanceof RemoteError) return answer.message;

  await db.transaction().execute(async (trx) => {
    await lockMailSettings(trx);
    if ((await findMailCredential(trx, 'pending'))?.id !== credentialId) return;
    const before = auditedFields(await loadMailSettings(trx));
    await trx.deleteFrom('mail_credentials').where('state', '=', 'active').execute();
    await trx.updateTable('mail_credentials').set({ state: 'active' }).execute();
    const after = auditedFields(await loadMailSettings(trx));
    await recordAudit(trx, actor, { action: 'mail.certificate_activated', before, after });
  });
  return null;
}
