import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { createTenant } from '../tenants/create-tenant';
import { listTenants } from '../tenants/list-tenants';
import { testInstallation } from '../testing/installation';
import { setUpMail } from '../testing/mail';
import { linkIn, waitingMails } from '../testing/notices';
import { searchDatabase } from '../testing/search-database';
import { secretOfLink } from '../users/user-links';
import { createLink } from './links/create-link';
import { createOffboardingLink } from './links/create-offboarding-link';
import { getLink } from './links/get-link';
import { revokeLink } from './links/revoke-link';

const installation = testInstallation({ worker: false });

test('a bad address or missing mail refuses the link, and adds no customer', async () => {
  const { admin, db } = installation;
  await db.deleteFrom('mail_settings').execute();
  const customer = { name: 'Refused', tenant_id: randomUUID() };
  await expect(createLink(admin, { ...customer, recipients: 'it@acme.example; bob' })).rejects.toThrow('"bob" is not');
  await expect(createLink(admin, { ...customer, recipients: 'it@acme.example' })).rejects.toThrow('not set up');
  expect((await listTenants(admin, { q: 'Refused' })).items).toEqual([]);
  expect((await createLink(admin, { ...customer, recipients: '' })).mail_id).toBeNull();
});

test('the mail says what is asked for which tenant, and is withdrawn with its link', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  const tenant_id = randomUUID();
  const recipients = ['it@acme.example', 'boss@acme.example'];
  const { tenant_profile_id } = await createLink(admin, { name: 'A<i>cme', tenant_id, recipients });
  const selected_sites = ['https://acme.sharepoint.com/sites/hr'];
  const link = await createLink(admin, { tenant_profile_id, selected_sites, take_access: true, recipients });

  const mails = await waitingMails(installation, 'it@acme.example');
  expect(mails.map(linkIn)).toEqual([link.url]);
  expect(mails).toMatchObject([{ to: recipients, subject: 'Clearview asks you to connect Microsoft 365 for A<i>cme' }]);
  for (const text of ['A&lt;i&gt;cme', tenant_id, '1 selected site, and a second app'])
    expect(mails[0]?.html).toContain(text);
  expect((await getLink(admin, { id: link.id })).mail_id).toBe(link.mail_id);
  const audited = await db.selectFrom('audit_entries').select('after').where('subject_id', '=', link.id).execute();
  expect(audited).toMatchObject([{ after: { mailed_to: recipients } }]);
  expect((await searchDatabase(db))(secretOfLink(link))).toBe(false);

  await revokeLink(admin, { id: link.id });
  expect(await waitingMails(installation, 'it@acme.example')).toEqual([]);
});

test('an offboarding link is mailed as such', async () => {
  const { admin } = installation;
  await setUpMail(installation);
  const client_id = randomUUID();
  const { id } = await createTenant(admin, { name: 'Leaver', tenant_id: randomUUID(), client_id });
  const link = await createOffboardingLink(admin, { id, client_id, recipients: 'it@leaver.example' });
  const mails = await waitingMails(installation, 'it@leaver.example');
  expect(mails.map((mail) => [mail.subject, linkIn(mail)])).toEqual([
    ['Clearview asks you to disconnect Microsoft 365 for Leaver', link.url],
  ]);
});
