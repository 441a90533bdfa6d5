import { randomUUID } from 'node:crypto';
import { afterEach, expect, test } from 'vitest';
import { fromNow, HOUR_MS, MINUTE_MS, setClock } from '../clock';
import { parseConfig } from '../config';
import { publicUrl } from '../public-url';
import { LIMITS } from '../rate-limits/limits';
import { apiAs, apiWithRole } from '../testing/api';
import { captureLog } from '../testing/capture-log';
import { testInstallation } from '../testing/installation';
import { setUpMail } from '../testing/mail';
import { linkIn, waitingMails } from '../testing/notices';
import { addPerson, invite } from '../testing/people';
import { searchDatabase } from '../testing/search-database';
import { answerResetRequest } from './answer-reset-request';
import { createUserLink } from './create-user-link';
import { inviteUser } from './invite-user';
import { redeemUserLink } from './redeem-user-link';
import { removeUser } from './remove-user';
import { updateUser } from './update-user';
import { expireRequestedLinks, findUserLink, secretOfLink } from './user-links';
import { findUser } from './user-queries';

const installation = testInstallation({ worker: false });

afterEach(async () => {
  setClock();
  await installation.stopWorker();
});

const newUser = () => ({ name: 'Kim <b>', email: `${randomUUID()}@provider.example`, role: 'viewer' as const });
const forgot = (email: string, api = apiAs(installation)) => api('POST', '/api/account/forgot-password', { email });
const works = async (url: string) => Boolean(await findUserLink(installation.db, secretOfLink({ url }), ['reset']));
const linksMailedTo = async (email: string) => (await waitingMails(installation, email)).map(linkIn);

function answer(userId: string, queueJobId = randomUUID()) {
  const work = { db: installation.db, settings: parseConfig({}), signal: new AbortController().signal };
  return answerResetRequest(work, { userId }, queueJobId);
}

test('without mail, asking for one is refused and changes nothing', async () => {
  const { admin, db } = installation;
  await db.deleteFrom('mail_settings').execute();
  const user = newUser();
  await expect(inviteUser(admin, { ...user, send_mail: true })).rejects.toThrow('Mail is not set up');
  const { id, link } = await inviteUser(admin, user);
  expect(link.mail_id).toBeNull();
  await expect(createUserLink(admin, { id, send_mail: true })).rejects.toThrow('Mail is not set up');
  expect(await findUserLink(db, secretOfLink(link), ['invitation'])).toBeDefined();
  expect((await forgot(user.email)).status).toBe(409);
});

test('an invitation arrives with the configured address, and its secret is nowhere in clear', async () => {
  const { db } = installation;
  const mail = await setUpMail(installation);
  const logged = captureLog();
  const api = await apiWithRole(installation, 'admin');
  const user = newUser();
  const otherHost = { host: 'elsewhere.example', 'x-forwarded-host': 'elsewhere.example' };
  const { id, link } = await (await api('POST', '/api/users', { ...user, send_mail: true }, otherHost)).json();
  const secret = secretOfLink(link);
  expect((await searchDatabase(db))(secret)).toBe(false);

  await installation.restartWorker();
  const received = await mail.arrival(user.email);
  expect([linkIn(received), link.url]).toEqual([link.url, publicUrl(`/welcome/${secret}`)]);
  expect(received.html).toContain('Hello Kim &lt;b&gt;,');
  expect((await mail.ended(link.mail_id)).status).toBe('sent');
  expect((await findUser(db, id)).link_mail_id).toBe(link.mail_id);
  const audited = await db.selectFrom('audit_entries').select('after').where('subject_id', '=', id).execute();
  expect(audited).toMatchObject([{ after: { mailed_to: [user.email] } }]);
  expect((await searchDatabase(db))(secret) || logged.join().includes(secret)).toBe(false);
});

test('a mail that is still waiting goes with its link', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  const { id, email } = await inviteUser(admin, { ...newUser(), send_mail: true });
  const mailAnother = () => createUserLink(admin, { id, send_mail: true });
  const second = await mailAnother();
  expect(await linksMailedTo(email)).toEqual([second.url]);

  const endings = [
    (secret: string) => redeemUserLink({ db }, { secret, password: randomUUID() }),
    () => updateUser(admin, { id, disabled: true }).then(() => updateUser(admin, { id, disabled: false })),
    () => removeUser(admin, { id }),
  ];
  for (const end of endings) {
    await end(secretOfLink(await mailAnother()));
    expect(await linksMailedTo(email)).toEqual([]);
  }
});

test('a forgotten password is reset by mail, and the second factor is still asked for', async () => {
  const mail = await setUpMail(installation);
  const person = await addPerson(installation);
  const { recovery_codes } = await person.enrol();
  await installation.restartWorker();
  expect((await forgot(person.email.toUpperCase())).status).toBe(204);
  const received = await mail.arrival(person.email);
  expect(received.html).toContain('Two-step sign-in stays on');
  expect((await person.api('GET', '/api/account')).status).toBe(200);

  const password = randomUUID();
  await redeemUserLink({ db: installation.db }, { secret: secretOfLink({ url: linkIn(received) }), password });
  expect((await person.api('GET', '/api/account')).status).toBe(401);
  await expect(person.signIn({ password })).rejects.toThrow('Enter a code');
  await person.signIn({ password, code: recovery_codes[0] });
});

test('disabled, invited and Microsoft-only accounts get no link', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  const disabled = await addPerson(installation);
  await updateUser(admin, { id: disabled.id, disabled: true });
  const [invited, microsoftOnly] = [await invite(installation), await invite(installation)];
  const identity = { entra_tenant_id: randomUUID(), entra_object_id: randomUUID() };
  await db.updateTable('users').set(identity).where('id', '=', microsoftOnly.id).execute();
  for (const { id, email } of [disabled, invited, microsoftOnly]) {
    expect((await forgot(email)).status).toBe(204);
    await answer(id);
    expect(await linksMailedTo(email)).toEqual([]);
  }
});

test('asking revokes no link, a job that runs twice mails once, and using one link ends them all', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  const { id, email, signIn } = await addPerson(installation);
  const admins = await createUserLink(admin, { id });
  const job = randomUUID();
  await Promise.all([answer(id, job), answer(id, job), answer(id)]);
  const asked = await linksMailedTo(email);
  const whichWork = () => Promise.all([admins.url, ...asked].map(works));
  expect(await whichWork()).toEqual([true, true, true]);
  expect((await findUser(db, id)).link_expires_at?.toISOString()).toBe(admins.expires_at);
  await signIn();

  setClock(fromNow(HOUR_MS + MINUTE_MS));
  expect(await whichWork()).toEqual([true, false, false]);
  setClock();
  await redeemUserLink({ db }, { secret: secretOfLink({ url: String(asked[0]) }), password: randomUUID() });
  expect(await whichWork()).toEqual([false, false, false]);
});

test('a link that was asked for is not mailed once it has expired', async () => {
  await setUpMail(installation);
  const { id, email } = await addPerson(installation);
  await answer(id);
  await expireRequestedLinks(installation.db);
  expect(await linksMailedTo(email)).toHaveLength(1);
  setClock(fromNow(HOUR_MS + MINUTE_MS));
  await expireRequestedLinks(installation.db);
  expect(await linksMailedTo(email)).toEqual([]);
});

test('asking is limited by account, alike whether it exists, and by caller', async () => {
  await setUpMail(installation);
  const person = await addPerson(installation);
  async function answersFor(email: string) {
    const answers = [];
    for (let round = 0; round <= LIMITS.resetRequests.most; round++) {
      const response = await forgot(email);
      answers.push([response.status, await response.text()]);
    }
    return answers;
  }
  const known = await answersFor(person.email);
  expect(known.map(([status]) => status)).toEqual([204, 204, 204, 429]);
  expect(await answersFor(newUser().email)).toEqual(known);
  await person.signIn();

  const caller = apiAs(installation);
  for (let round = 0; round < LIMITS.resetRequestsByAddress.most; round++)
    expect((await forgot(newUser().email, caller)).status).toBe(204);
  expect((await forgot(newUser().email, caller)).status).toBe(429);
  expect((await forgot('no address')).status).toBe(400);
});
