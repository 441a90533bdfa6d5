import { z } from 'zod';
import words from '@/messages/en/mail.json';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { loadBrand } from '../branding/brand';
import { brandedMail, html } from '../branding/branded-mail';
import { mailAddress } from './addresses';
import { loadMail, mailSchema } from './mail-queries';
import { queueMail, requireMail } from './queue-mail';

/** It goes through the outbox like any other mail, but gets one attempt, since somebody is waiting for the answer. */
export const sendTestMail = defineUseCase({
  access: 'admin',
  input: z.strictObject({ to: mailAddress }),
  output: mailSchema,
  run: ({ db, actor }, { to }) =>
    db.transaction().execute(async (trx) => {
      await requireMail(trx);
      const { subject, title, text } = words.testMail;
      const body = brandedMail(await loadBrand(trx), { title, bodyHtml: html`<p style="margin:0">${text}</p>` });
      const id = await queueMail(trx, { purpose: 'test', to: [to], subject, ...body });
      await recordAudit(trx, actor, { action: 'mail.tested', subjectId: id, after: { to } });
      return loadMail(trx, id);
    }),
});
