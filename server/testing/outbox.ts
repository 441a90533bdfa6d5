import { parseConfig } from '../config';
import type { Letter } from '../mail/letter';
import { loadMail } from '../mail/mail-queries';
import { sendMail } from '../mail/outbox/send-mail';
import { queueMail } from '../mail/queue-mail';
import type { TestInstallation } from './installation';

const LETTER: Letter = { purpose: 'report', to: ['ann@acme.example'], subject: 'News', html: '<p>The text</p>' };

/** The outbox of an installation without a worker, one attempt at a time and without waiting for it to be due. */
export function outboxOf(installation: TestInstallation) {
  const queue = (letter: Partial<Letter> = {}) =>
    installation.db.transaction().execute((trx) => queueMail(trx, { ...LETTER, ...letter }));

  async function runJobOf(id: string, settings: Record<string, string> = {}, signal = new AbortController().signal) {
    const { db } = installation;
    const { queue_job_id } = await loadMail(db, id);
    const work = { db, settings: parseConfig({ MAIL_PER_MINUTE: '10000', ...settings }), signal };
    await sendMail(work, { mailId: id }, String(queue_job_id));
  }

  /** Runs the mail's queue job, and gives the mail as it is afterwards. */
  async function attempt(...job: Parameters<typeof runJobOf>) {
    await runJobOf(...job);
    return loadMail(installation.db, job[0]);
  }

  return { queue, runJobOf, attempt, send: async (letter?: Partial<Letter>) => attempt(await queue(letter)) };
}
