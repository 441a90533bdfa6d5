import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, test } from 'vitest';
import { fromNow, MINUTE_MS, setClock } from '../clock';
import { resetSecondFactor } from '../second-factor/remove-second-factor';
import { testInstallation } from '../testing/installation';
import { addPerson, appCode, invite } from '../testing/people';
import { createUserLink } from '../users/create-user-link';
import { redeemUserLink } from '../users/redeem-user-link';
import { updateUser } from '../users/update-user';
import { secretOfLink } from '../users/user-links';
import { findSessionActor } from './sessions';
import { signInWithEntra } from './sign-in-with-entra';

const installation = testInstallation({ worker: false });
afterEach(() => setClock());

const WRONG_CODE = { fields: { code: expect.any(String) } };
const outcomesOf = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts))
    .map((outcome) => (outcome.status === 'fulfilled' ? 'in' : outcome.reason.code))
    .sort();

describe('a second factor', () => {
  test('counts once it is confirmed, and ends the sessions that began without it', async () => {
    const { api, password, signIn, enrol } = await addPerson(installation);
    await api('POST', '/api/account/second-factor', { current_password: password });
    expect((await api('POST', '/api/account/second-factor/confirm', { code: 'é12345' })).status).toBe(400);
    const earlier = await signIn();
    await enrol();
    expect([(await api('GET', '/api/account')).status, (await earlier('GET', '/api/account')).status]).toEqual([
      200, 401,
    ]);
    await expect(signIn()).rejects.toMatchObject(WRONG_CODE);
    expect((await api('POST', '/api/account/second-factor', { current_password: password })).status).toBe(409);
  });

  test('takes each code once, also in a race, and none from another time', async () => {
    const { signIn, enrol } = await addPerson(installation);
    const { secret, usedCode, recovery_codes } = await enrol();
    await expect(signIn({ code: usedCode })).rejects.toMatchObject(WRONG_CODE);
    await expect(signIn({ code: appCode(secret, 100) })).rejects.toMatchObject(WRONG_CODE);
    setClock(fromNow(20 * MINUTE_MS));
    for (const code of [appCode(secret, 1), recovery_codes[0]?.toUpperCase()]) {
      expect(await outcomesOf([signIn({ code }), signIn({ code })])).toEqual(['in', 'invalid']);
    }
  });

  test('gets new recovery codes, and is reset by an admin', async () => {
    const { id, api, password, signIn, enrol } = await addPerson(installation);
    const old = await enrol();
    const renewed = await (await api('POST', '/api/account/recovery-codes', { current_password: password })).json();
    await expect(signIn({ code: old.recovery_codes[0] })).rejects.toMatchObject(WRONG_CODE);
    await signIn({ code: renewed.recovery_codes[0] });
    expect(await (await api('GET', '/api/account')).json()).toMatchObject({ recovery_codes_left: 9 });

    await resetSecondFactor(installation.admin, { id });
    expect((await api('GET', '/api/account')).status).toBe(401);
    await signIn();
  });
});

describe('guessing', () => {
  const times = <Result>(count: number, make: () => Result) => Array.from({ length: count }, make);

  test('a password stops after ten tries from anywhere, for a quarter of an hour', async () => {
    const { signIn } = await addPerson(installation);
    const guesses = times(12, () => signIn({ password: 'a guess' }, randomUUID()));
    expect(await outcomesOf(guesses)).toEqual([...times(10, () => 'invalid'), 'rate_limited', 'rate_limited']);
    await expect(signIn()).rejects.toThrow('Too many wrong passwords');
    setClock(fromNow(15 * MINUTE_MS));
    await signIn();
  });

  test('at many accounts stops that address alone, and successes never count', async () => {
    const { signIn } = await addPerson(installation);
    for (let round = 0; round < 11; round++) await signIn({}, 'office');
    const guesses = times(50, () => signIn({ email: randomUUID() }, 'office'));
    expect(new Set(await outcomesOf(guesses))).toEqual(new Set(['invalid']));
    await expect(signIn({}, 'office')).rejects.toThrow('from your address');
    await signIn({}, 'home');
  });

  test('a code stops after five tries', async () => {
    const { signIn, enrol } = await addPerson(installation);
    const { recovery_codes } = await enrol();
    await outcomesOf(times(5, () => signIn({ code: 'a guess' })));
    await expect(signIn({ code: recovery_codes[0] })).rejects.toThrow('Too many wrong codes');
  });
});

describe('Entra', () => {
  const tenantId = randomUUID();
  async function signIn(claims: object, link?: { url: string }) {
    const { db } = installation;
    const outcome = await signInWithEntra(db, {
      claims: { tid: tenantId, ...claims },
      tenantId,
      linkSecret: link && secretOfLink(link),
    });
    return 'refusal' in outcome ? outcome.refusal : (await findSessionActor(db, outcome.sessionId))?.id;
  }

  test('knows people by tenant and object id, which only a secret link ties to a user', async () => {
    const [{ id, email, link }, other, oid] = [await invite(installation), await invite(installation), randomUUID()];
    expect(await signIn({ oid, email, preferred_username: email })).toBe('unknown_account');
    expect(await signIn({ oid, tid: randomUUID() }, link)).toBe('unknown_account');
    expect(await signIn({ oid }, link)).toBe(id);
    expect(await signIn({ oid, email: other.email })).toBe(id);
    expect(await signIn({ oid: randomUUID() }, link)).toBe('wrong_link');
    expect(await signIn({ oid }, other.link)).toBe('already_linked');
    await updateUser(installation.admin, { id, disabled: true });
    expect(await signIn({ oid })).toBe('unknown_account');
  });

  test('is unlinked by a password reset', async () => {
    const [{ id, link }, oid] = [await invite(installation), randomUUID()];
    await signIn({ oid }, link);
    const secret = secretOfLink(await createUserLink(installation.admin, { id }));
    await redeemUserLink({ db: installation.db }, { secret, password: randomUUID() });
    expect(await signIn({ oid })).toBe('unknown_account');
  });

  test('is linked and unlinked by the owner, and never through a reset link', async () => {
    const [{ id, api, password }, oid] = [await addPerson(installation), randomUUID()];
    expect(await signIn({ oid }, await createUserLink(installation.admin, { id }))).toBe('wrong_link');
    const { secret } = await (await api('POST', '/api/account/entra', { current_password: password })).json();
    expect((await api('POST', '/api/account/redeem-link', { secret, password })).status).toBe(404);
    expect(await signIn({ oid }, { url: `/${secret}` })).toBe(id);
    await api('POST', '/api/account/entra/remove', { current_password: password });
    expect(await signIn({ oid })).toBe('unknown_account');
  });
});
