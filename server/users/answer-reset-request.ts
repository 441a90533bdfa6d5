import { systemActor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { log } from '../log';
import type { QueuePayloads } from '../queue/queues';
import type { Work } from '../scans/source';
import { mailUserLink } from './mail-user-link';
import { addRequestedLink } from './user-links';
import { selectUsers } from './user-queries';

type Payload = QueuePayloads['answer-reset-request'];

const actor = systemActor('Sign-in page');

/** Only for someone who has a password: giving one to a Microsoft-only account would lead around Entra's policies. */
export async function answerResetRequest({ db }: Work, { userId }: Payload, queueJobId: string) {
  if (!userId) return;
  await db.transaction().execute(async (trx) => {
    const user = await selectUsers(trx).where('id', '=', userId).forUpdate().executeTakeFirst();
    if (user?.state !== 'active' || !user.has_password) return;
    const link = await addRequestedLink(trx, user.id, queueJobId);
    if (!link) return;
    await mailUserLink(trx, actor, user, 'requestedReset', link);
    const after = { name: user.name, expires_at: link.expires_at, mailed_to: [user.email] };
    await recordAudit(trx, actor, { action: 'user.reset_requested', subjectId: user.id, after });
  });
}

export async function abandonResetRequest(_: Work, { userId }: Payload) {
  log.error({ userId }, 'A password reset link that was asked for could not be made');
}
