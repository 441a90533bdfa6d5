import { randomUUID, X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { apiWithRole } from '@/server/testing/api';
import { captureLog } from '@/server/testing/capture-log';
import { testInstallation } from '@/server/testing/installation';
import { MAIL_SECRET, setUpMail } from '@/server/testing/mail';
import { outboxOf } from '@/server/testing/outbox';
import { searchDatabase } from '@/server/testing/search-database';
import { sendTestMail } from '../send-test-mail';
import { checkMailSettings } from './check-mail-settings';
import { generateMailCertificate } from './generate-mail-certificate';
import { getMailSettings } from './get-mail-settings';
import { removeMailSettings } from './remove-mail-settings';
import { saveMailSettings } from './save-mail-settings';

const installation = testInstallation({ worker: false });
const { queue, attempt } = outboxOf(installation);

const check = () => checkMailSettings(installation.admin, {});
const testMail = async () => attempt((await sendTestMail(installation.admin, { to: 'admin@provider.example' })).id);

const NO_ROLES = { roles: { graph: [] } };
const LEFT_OUT = { exchange: { accessPolicy: [] } };

describe('a test mail', () => {
  test('arrives, is audited, and sees at once that a permission was withdrawn', async () => {
    const mail = await setUpMail(installation);
    const { id, status } = await testMail();
    expect(status).toBe('sent');
    expect(await mail.received()).toMatchObject([
      { to: ['admin@provider.example'], subject: 'Test mail from Clearview' },
    ]);
    const audited = installation.db.selectFrom('audit_entries').select('action').where('subject_id', '=', id);
    expect(await audited.execute()).toEqual([{ action: 'mail.tested' }]);

    await mail.register(NO_ROLES);
    expect((await testMail()).status).toBe('failed');
  });

  test.each([
    ['a missing permission', { app: NO_ROLES }, /It lacks Mail\.Send\. Grant that/],
    ['an access policy', { app: LEFT_OUT }, /It has Mail\.Send in Entra, so an access policy/],
    [
      'either, when the token cannot be read',
      { app: LEFT_OUT, tenant: { behaviour: { opaqueTokens: true } } },
      /Give it Mail\.Send .* no access policy/,
    ],
    ['an unknown mailbox', { settings: { mailbox: 'nobody@provider.example' } }, /no mailbox nobody@provider\.example/],
    ['a user without a mailbox', { mailbox: false }, /has no mailbox in Exchange Online\. Give it a licence/],
    ['a wrong secret', { app: { secret: 'another' } }, /The client secret is wrong/],
    ['a disabled app', { app: { disabled: true } }, /The app is disabled/],
    ['an unknown app', { settings: { client_id: randomUUID() } }, /no app with that client id/],
    ['an unknown tenant', { settings: { tenant_id: randomUUID() } }, /no such tenant/],
  ] satisfies [string, Parameters<typeof setUpMail>[1], RegExp][])(
    'fails at its first attempt, and explains %s',
    async (_, options, words) => {
      const mail = await setUpMail(installation, options);
      expect(await testMail()).toMatchObject({ status: 'failed', attempts: 1, problem: expect.stringMatching(words) });
      expect(await mail.received()).toEqual([]);
    },
  );
});

describe('the check', () => {
  test('names the permissions in the token, or why there is none', async () => {
    const mail = await setUpMail(installation);
    expect(await check()).toMatchObject({ problem: null, permissions: { mail_send: true, mail_read_write: true } });
    await mail.register({ roles: { graph: ['Mail.Send'] } });
    expect((await check()).permissions).toEqual({ mail_send: true, mail_read_write: false });
    await mail.register({ secret: 'another' });
    expect(await check()).toMatchObject({ problem: expect.stringContaining('AADSTS7000215'), permissions: null });

    await setUpMail(installation, { tenant: { behaviour: { opaqueTokens: true } } });
    expect(await check()).toMatchObject({ problem: null, permissions: null });
  });

  test('is only a hint: a grant in Exchange shows in no token, and works', async () => {
    const mail = await setUpMail(installation);
    await mail.register({ ...NO_ROLES, exchange: { roles: { [mail.mailbox]: ['Mail.Send'] } } });
    expect((await check()).permissions?.mail_send).toBe(false);
    expect((await testMail()).status).toBe('sent');
  });

  test('lets a new certificate take over once Entra accepts it, and mail goes all along', async () => {
    const { admin } = installation;
    const mail = await setUpMail(installation);
    const { pending_credential } = await generateMailCertificate(admin, {});
    expect(await check()).toMatchObject({ problem: null, pending_problem: expect.stringContaining('upload it') });
    expect((await testMail()).status).toBe('sent');

    const api = await apiWithRole(installation, 'admin');
    const file = Buffer.from(await (await api('GET', '/api/mail/certificate?state=pending')).arrayBuffer());
    expect(file.includes('PRIVATE KEY')).toBe(false);
    await mail.register({ secret: undefined, certificate: new X509Certificate(file).toString() });
    expect(await check()).toMatchObject({ problem: null, pending_problem: null });
    const { settings } = await getMailSettings(admin, {});
    expect(settings).toMatchObject({ credential: pending_credential, pending_credential: null });
    expect((await testMail()).status).toBe('sent');
  });
});

describe('the secret', () => {
  test('is in no answer, log or table, also when it is refused', async () => {
    const mail = await setUpMail(installation);
    const logged = captureLog();
    const api = await apiWithRole(installation, 'admin');
    const client_secret = `wrong-${randomUUID()}`;
    const responses = [
      await api('PUT', '/api/mail/settings', { ...mail.settings, client_secret, mailbox: 'no address' }),
      await api('PUT', '/api/mail/settings', { ...mail.settings, client_secret }),
      await api('GET', '/api/mail/settings'),
      await api('POST', '/api/mail/check'),
    ];
    expect(responses.map(({ status }) => status)).toEqual([400, 200, 200, 200]);
    const seen = JSON.stringify([await Promise.all(responses.map((each) => each.text())), await testMail(), logged]);
    const isStored = await searchDatabase(installation.db);
    for (const secret of [client_secret, MAIL_SECRET]) {
      expect(seen).not.toContain(secret);
      expect(isStored(secret)).toBe(false);
    }
  });

  test('stays when other fields change, but never follows to another app', async () => {
    const { admin } = installation;
    const { settings } = await setUpMail(installation);
    await saveMailSettings(admin, { ...settings, sender_name: 'Service desk' });
    expect((await testMail()).status).toBe('sent');
    for (const change of [{ client_id: randomUUID() }, { tenant_id: randomUUID() }, { cloud: 'china' as const }])
      await expect(saveMailSettings(admin, { ...settings, ...change })).rejects.toHaveProperty('fields.client_secret');
  });

  test('goes with the settings, and mail that was waiting says so', async () => {
    const { admin, db } = installation;
    await setUpMail(installation);
    const id = await queue();
    await removeMailSettings(admin, {});
    expect(await db.selectFrom('mail_credentials').select('id').execute()).toEqual([]);
    expect((await attempt(id)).problem).toContain('Mail is not set up');
    await expect(testMail()).rejects.toThrow('Mail is not set up');
    await expect(check()).rejects.toThrow('Mail is not set up');
  });
});

test.each([
  ['sender_name', 'IT\r\nBcc: spy@else.example'],
  ['reply_to', 'desk@provider.example\r\nBcc: spy@else.example'],
  ['reply_to', 'desk@provider.example, spy@else.example'],
  ['mailbox', 'reports@provider.example/../../me'],
])('%s refuses %j', async (field, value) => {
  const settings = { tenant_id: randomUUID(), client_id: randomUUID(), mailbox: 'reports@provider.example' };
  const saving = saveMailSettings(installation.admin, { ...settings, [field]: value });
  await expect(saving).rejects.toHaveProperty(['fields', field]);
});
