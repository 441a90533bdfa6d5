import { afterEach, expect, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, setClock } from '../clock';
import { createTenant } from '../tenants/create-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { testInstallation } from '../testing/installation';
import { addPerson, invite } from '../testing/people';
import { createUserLink } from './create-user-link';
import { inviteUser } from './invite-user';
import { listUsers } from './list-users';
import { redeemUserLink } from './redeem-user-link';
import { removeUser } from './remove-user';
import { updateUser } from './update-user';
import { secretOfLink } from './user-links';

const installation = testInstallation({ worker: false });
afterEach(() => setClock());

const PASSWORD = 'a new and longer password';
const redeem = (link: { url: string }) =>
  redeemUserLink({ db: installation.db }, { secret: secretOfLink(link), password: PASSWORD });
const statusOf = async ({ api }: Pick<Awaited<ReturnType<typeof addPerson>>, 'api'>) =>
  (await api('GET', '/api/account')).status;
const SPENT = { code: 'not_found' };

test('an invitation works once, for a week, and until it is replaced', async () => {
  const { id, email, link: replaced } = await invite(installation);
  await expect(
    inviteUser(installation.admin, { name: 'Twin', email: email.toUpperCase(), role: 'viewer' }),
  ).rejects.toThrow('already');
  const link = await createUserLink(installation.admin, { id });
  await expect(redeem(replaced)).rejects.toMatchObject(SPENT);
  setClock(fromNow(7 * DAY_MS + 1000));
  await expect(redeem(link)).rejects.toMatchObject(SPENT);
  setClock();

  const outcomes = await Promise.allSettled([redeem(link), redeem(link)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await listUsers(installation.admin, { q: email })).items).toMatchObject([
    { state: 'active', link_expires_at: null },
  ]);
});

test('a reset ends every session, and a change every other one', async () => {
  const person = await addPerson(installation);
  const elsewhere = { api: await person.signIn() };
  const change = (current_password: string) =>
    person.api('PUT', '/api/account/password', { current_password, password: 'changed by its owner' });
  expect([(await change('a guess')).status, await statusOf(elsewhere)]).toEqual([400, 200]);
  await change(person.password);
  expect([await statusOf(person), await statusOf(elsewhere)]).toEqual([200, 401]);

  await redeem(await createUserLink(installation.admin, { id: person.id }));
  expect(await statusOf(person)).toBe(401);
  await expect(person.signIn({ password: 'changed by its owner' })).rejects.toThrow('do not match');
  expect(await statusOf({ api: await person.signIn({ password: PASSWORD }) })).toBe(200);
});

test('disabling ends sessions and links for good; a new role, removal and twelve hours end sessions too', async () => {
  const { admin } = installation;
  const person = await addPerson(installation);
  const { id } = person;
  const link = await createUserLink(admin, { id });
  await updateUser(admin, { id, disabled: true });
  await expect(person.signIn()).rejects.toThrow('do not match');
  await updateUser(admin, { id, disabled: false });
  expect(await statusOf(person)).toBe(401);
  await expect(redeem(link)).rejects.toMatchObject(SPENT);

  for (const change of [
    () => updateUser(admin, { id, role: 'operator' }),
    () => setClock(fromNow(12 * HOUR_MS)),
    () => removeUser(admin, { id }),
  ]) {
    const session = { api: await person.signIn() };
    expect(await statusOf(session)).toBe(200);
    await change();
    expect(await statusOf(session)).toBe(401);
  }
});

test('customers count from the next request, and losing the last one leaves none', async () => {
  const { admin } = installation;
  const [own] = [await createTenant(admin, { name: 'Own' }), await createTenant(admin, { name: 'Other' })];
  const { id, api } = await addPerson(installation);
  const seen = async () => (await (await api('GET', '/api/tenants')).json()).total;
  expect(await seen()).toBe(2);
  await updateUser(admin, { id, tenant_profile_ids: [own.id] });
  expect(await seen()).toBe(1);
  await deleteTenant(admin, { id: own.id });
  await updateUser(admin, { id, name: 'Renamed' });
  expect(await seen()).toBe(0);
});

test('the last admin who can sign in stays, whatever is asked at once', async () => {
  const { admin } = installation;
  await invite(installation, 'admin');
  const takeAway = [
    (id: string) => removeUser(admin, { id }),
    (id: string) => updateUser(admin, { id, disabled: true }),
    (id: string) => updateUser(admin, { id, role: 'operator' }),
  ];
  const ids: string[] = [];
  for (const _ of takeAway) ids.push((await addPerson(installation, 'admin')).id);
  await Promise.allSettled(takeAway.map((change, index) => change(String(ids[index]))));

  const { items } = await listUsers(admin, { role: 'admin', state: 'active' });
  expect(items).toHaveLength(1);
  for (const change of takeAway) await expect(change(String(items[0]?.id))).rejects.toThrow('last admin');
});
