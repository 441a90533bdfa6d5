import { expect, test } from 'vitest';
import { findSessionActor } from '../auth/sessions';
import { signInWithPassword } from '../auth/sign-in-with-password';
import { DAY_MS, fromNow, setClock } from '../clock';
import { claimDatabase } from '../installation/claim-database';
import { describeInstallation } from '../installation/describe-installation';
import { testInstallation } from '../testing/installation';
import { completeSetup } from './complete-setup';
import { createSetupLink } from './create-setup-link';
import { isSetupLinkValid } from './setup-link';

const installation = testInstallation({ worker: false });
const ADMIN = { name: 'Ann', email: 'Ann@Provider.example', password: 'café au lait, merci' };

test('the first admin is made once, with the newest link, and can then sign in until disabled', async () => {
  const { db } = installation;
  const newSecret = async () => String((await createSetupLink(db))?.split('/').at(-1));
  const [replaced, secret] = [await newSecret(), await newSecret()];
  expect(await isSetupLinkValid(db, replaced)).toBe(false);
  setClock(fromNow(DAY_MS + 1000));
  expect(await isSetupLinkValid(db, secret).finally(setClock)).toBe(false);
  await expect(completeSetup({ db }, { ...ADMIN, secret, password: 'short' })).rejects.toMatchObject({
    fields: { password: expect.any(String) },
  });

  const attempts = [1, 2].map(() =>
    completeSetup({ db }, { ...ADMIN, secret, provider_name: 'Provider', time_zone: 'Europe/Brussels' }),
  );
  expect((await Promise.allSettled(attempts)).map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await createSetupLink(db)).toBeUndefined();
  expect(await describeInstallation(db)).toEqual({
    provider_name: 'Provider',
    time_zone: 'Europe/Brussels',
    demo: false,
    needs_setup: false,
  });

  const signIn = (attempt: object) => signInWithPassword(db, { ...ADMIN, ...attempt }, 'here');
  const id = await signIn({ email: ' ann@provider.EXAMPLE', password: ADMIN.password.normalize('NFD') });
  expect(await findSessionActor(db, id)).toMatchObject({ role: 'admin', tenantProfileIds: 'all' });
  for (const wrong of [{ password: 'something else' }, { email: 'bob@provider.example' }, { password: undefined }]) {
    await expect(signIn(wrong)).rejects.toThrow('do not match an account');
  }

  await db.updateTable('users').set({ disabled_at: new Date() }).execute();
  await expect(signIn({})).rejects.toThrow('do not match an account');
  expect(await findSessionActor(db, id)).toBeUndefined();
});

test('a database holds real data or sample data, for good', async () => {
  await claimDatabase(installation.db, 'real');
  await claimDatabase(installation.db, 'real');
  await expect(claimDatabase(installation.db, 'demo')).rejects.toThrow('holds real data');
});
