import { randomBytes } from 'node:crypto';
import { afterEach, describe, expect, test } from 'vitest';
import { fromNow, MINUTE_MS, setClock } from '@/server/clock';
import { captureLog } from '@/server/testing/capture-log';
import { testInstallation } from '@/server/testing/installation';
import { setUpMail } from '@/server/testing/mail';
import { outboxOf } from '@/server/testing/outbox';
import { searchDatabase } from '@/server/testing/search-database';
import { getMail } from '../get-mail';
import { listMails } from '../list-mails';
import { MAIL_PURPOSES } from '../vocabulary';

const installation = testInstallation({ worker: false });
const { queue, attempt, send } = outboxOf(installation);

afterEach(() => setClock());

const LOGO = { name: 'logo.png', contentType: 'image/png', contentId: 'logo', bytes: randomBytes(2000) };

function reportOf(size: number) {
  const pdf = { name: 'Report.pdf', contentType: 'application/pdf', bytes: randomBytes(size) };
  const letter = { html: '<img src="cid:logo">Attached', htmlWithLink: '<img src="cid:logo">Linked' };
  return { pdf, letter: { ...letter, attachments: [LOGO, pdf] } };
}

async function requestsTo({ tenantId, mailbox }: { tenantId: string; mailbox: string }) {
  const requests = await installation.simulator.requests(tenantId);
  return requests.filter(({ path }) => decodeURIComponent(path).includes(mailbox));
}

test('one sendMail carries the PDF, the inline logo, the sender name and the reply address', async () => {
  const settings = { sender_name: 'Lighthouse IT', reply_to: 'desk@provider.example' };
  const mail = await setUpMail(installation, { settings, app: { roles: { graph: ['Mail.Send'] } } });
  const { pdf, letter } = reportOf(2_900_000);
  expect(await send(letter)).toMatchObject({ status: 'sent', attempts: 1, problem: null, sent_as_link: false });

  const [received] = await mail.received();
  expect(received?.message).toMatchObject({
    from: { emailAddress: { address: mail.mailbox, name: 'Lighthouse IT' } },
    replyTo: [{ emailAddress: { address: 'desk@provider.example' } }],
    body: { contentType: 'HTML', content: letter.html },
    attachments: [
      { contentId: 'logo', isInline: true, contentBytes: LOGO.bytes.toString('base64') },
      { name: 'Report.pdf', contentType: 'application/pdf' },
    ],
  });
  expect(received?.message.attachments?.[1]).not.toHaveProperty('isInline');
  expect(received?.attachments[1]?.bytes.equals(pdf.bytes)).toBe(true);
  expect(await requestsTo(mail)).toMatchObject([{ path: expect.stringMatching(/sendMail$/), status: 202 }]);
});

test('a mailbox whose address is not its user name sends under its own name', async () => {
  const mailbox = { address: 'hello@provider.example' };
  const mail = await setUpMail(installation, { mailbox, settings: { sender_name: 'Lighthouse IT' } });
  expect(await send()).toMatchObject({ status: 'sent', attempts: 1 });
  expect((await mail.received()).map(({ message }) => message.from)).toEqual([undefined]);
});

test('text that looks like a header stays text, and a long subject is cut', async () => {
  const sender_name = 'IT" <boss@else.example>, Bcc: x';
  const mail = await setUpMail(installation, { settings: { sender_name } });
  await send({ subject: 'Acme\r\nBcc: spy@else.example\u0000\u2028X-Priority: 1' });
  await send({ subject: '😀'.repeat(200) });

  const [first, second] = await mail.received();
  expect(first?.message).toEqual({
    subject: 'Acme Bcc: spy@else.example X-Priority: 1',
    from: { emailAddress: { address: mail.mailbox, name: sender_name } },
    toRecipients: [{ emailAddress: { address: 'ann@acme.example' } }],
    body: expect.anything(),
    attachments: [],
  });
  expect(second?.subject).toBe(`${'😀'.repeat(127)}…`);
});

test('a body is sealed while it waits, is in no answer or log, and is erased with its files at the end', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  const logged = captureLog();
  const secret = randomBytes(16).toString('hex');
  const id = await queue({ html: secret, htmlWithLink: secret, attachments: [LOGO] });
  expect((await searchDatabase(db))(secret)).toBe(false);
  const answers = [await getMail(admin, { id }), await listMails(admin, {})];

  expect((await attempt(id)).status).toBe('sent');
  expect(JSON.stringify([answers, logged])).not.toContain(secret);
  expect(await db.selectFrom('mail_bodies').select('id').where('id', '=', id).execute()).toEqual([]);
  expect(await db.selectFrom('mail_attachments').select('name').where('mail_id', '=', id).execute()).toEqual([]);
});

test('a mail with a secret link leaves no copy in Sent Items, and nobody is told to look there', async () => {
  const mail = await setUpMail(installation);
  // An alert needs a destination, so its copy is tested with the alerts.
  for (const purpose of MAIL_PURPOSES) if (purpose !== 'alert') await send({ purpose, subject: purpose });
  const copies = (await mail.received()).filter(({ inSentItems }) => inSentItems);
  expect(copies.map(({ subject }) => subject)).toEqual(['report', 'test']);

  await mail.misbehave('hang-up');
  expect((await send({ purpose: 'password_reset' })).problem).toMatch(/may have gone all the same\.$/);
});

describe('a PDF that is too large for one request', () => {
  test.each([
    ['the app lacks Mail.ReadWrite', 3_200_000, { app: { roles: { graph: ['Mail.Send'] } } }],
    ['the cloud has no uploads', 3_200_000, { tenant: { cloud: 'gcc_high' } }],
    ['the upload is not to Outlook', 3_200_000, { tenant: { behaviour: { uploadHost: 'other.sharepoint.com' } } }],
    ['the mailbox allows less', 3_200_000, { mailbox: { maxMegabytes: 1 } }],
    ['the mailbox allows less than one request', 1_000_000, { mailbox: { maxMegabytes: 1 } }],
    ['it might bounce', 25_000_000, {}],
  ] satisfies [string, number, Parameters<typeof setUpMail>[1]][])(
    'becomes a link when %s',
    async (_, size, options) => {
      const mail = await setUpMail(installation, options);
      const { letter } = reportOf(size);
      expect(await send(letter)).toMatchObject({ status: 'sent', attempts: 1, sent_as_link: true });
      expect(await mail.received()).toMatchObject([
        { html: letter.htmlWithLink, attachments: [{ contentId: 'logo' }] },
      ]);
      expect(await mail.drafts()).toEqual([]);
      const requests = await installation.simulator.requests(mail.tenantId);
      expect(requests.map(({ host }) => host)).not.toContain('other.sharepoint.com');
    },
  );

  test('is refused with the reason when there is no link to send', async () => {
    const mail = await setUpMail(installation, { app: { roles: { graph: ['Mail.Send'] } } });
    const { problem } = await send({ attachments: [reportOf(3_200_000).pdf] });
    expect(problem).toMatch(/too large for one request.*It lacks Mail\.ReadWrite/);
    expect(await mail.received()).toEqual([]);
  });

  test('is tried again, not linked, after a passing fault, and leaves no draft behind', async () => {
    const mail = await setUpMail(installation);
    await mail.misbehave('fail-attachment');
    const { id, ...first } = await send(reportOf(3_200_000).letter);
    expect(first).toMatchObject({ status: 'waiting', draft_id: null, problem: expect.stringContaining('(503)') });
    expect(await mail.drafts()).toEqual([]);

    setClock(fromNow(MINUTE_MS));
    expect(await attempt(id)).toMatchObject({ status: 'sent', attempts: 2, sent_as_link: false });
    expect(await mail.received()).toHaveLength(1);
  });

  test('keeps its draft, and sends no link, when it is unclear whether that went', async () => {
    const mail = await setUpMail(installation);
    await mail.misbehave('fail-before');
    expect((await send(reportOf(3_200_000).letter)).status).toBe('unknown');
    expect(await mail.drafts()).toHaveLength(1);
    expect(await mail.received()).toEqual([]);
  });

  test.each([
    ['is under the least size of an upload', 3_100_000],
    ['takes three pieces', 6_400_000],
  ])('arrives whole through a draft when it %s', async (_, size) => {
    const mail = await setUpMail(installation, { settings: { reply_to: 'desk@provider.example' } });
    const logged = captureLog();
    const { pdf, letter } = reportOf(size);
    expect(await send(letter)).toMatchObject({ status: 'sent', sent_as_link: false, draft_id: null });

    const [received, ...others] = await mail.received();
    expect(received?.message.attachments?.[0]).toMatchObject({ contentId: 'logo', isInline: true });
    expect(received?.message.replyTo).toHaveLength(1);
    expect(received?.attachments[1]?.bytes.equals(pdf.bytes)).toBe(true);
    expect([others, await mail.drafts()]).toEqual([[], []]);
    expect(logged.join()).not.toContain('simulated-upload-token');
  });
});
