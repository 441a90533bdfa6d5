import { expect, test } from 'vitest';
import { testInstallation } from '@/server/testing/installation';
import { setUpMail } from '@/server/testing/mail';
import { queueMail } from '../queue-mail';

const installation = testInstallation();
test('smoke', async () => {
  const mail = await setUpMail(installation);
  await mail.misbehave('throttle');
  const id = await installation.db.transaction().execute((trx) =>
    queueMail(trx, {
      purpose: 'alert',
      to: ['a@b.example'],
      subject: 's',
      html: 'x',
      attachments: [{ name: 'a', contentType: 'a/b', bytes: Buffer.alloc(7e6) }],
    }),
  );
  expect(await mail.ended(id)).toMatchObject({ status: 'sent', attempts: 2 });
  expect((await mail.received())[0]?.attachments[0]?.bytes.length).toBe(7e6);
});
