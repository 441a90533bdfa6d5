import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { apiAs } from '../testing/api';
import { captureLog } from '../testing/capture-log';
import { testInstallation } from '../testing/installation';
import { addPerson, invite } from '../testing/people';
import { searchDatabase } from '../testing/search-database';
import { secretOfLink } from './user-links';

const installation = testInstallation({ worker: false });

test('no password, code, link or token is in the database or the log, even when requests fail', async () => {
  const { db } = installation;
  const logged = captureLog();
  const { id, api, link, password, signIn, enrol } = await addPerson(installation, 'admin');
  const { secret, recovery_codes } = await enrol();
  await signIn({ code: recovery_codes[0] });
  await expect(signIn({ email: password, password: 'a mistyped password' })).rejects.toThrow();
  const { token } = await (await api('POST', '/api/tokens', { name: 'Script', role: 'admin' })).json();
  const reset = await (await apiAs(installation, { token })('POST', `/api/users/${id}/link`)).json();
  const invitation = (await invite(installation)).link;

  await sql`alter table users add constraint broken check (false) not valid`.execute(db);
  const failed = await api('POST', '/api/account/redeem-link', {
    secret: secretOfLink(reset),
    password: 'a password that failed',
  });
  expect([failed.status, logged.join()]).toEqual([500, expect.stringContaining('A request failed')]);

  const holds = await searchDatabase(db);
  expect(holds(id)).toBe(true);
  const secrets = [password, 'a mistyped password', 'a password that failed', secret, token, ...recovery_codes];
  for (const text of [...secrets, ...[link, reset, invitation].map(secretOfLink)]) {
    for (const form of [text, text.replaceAll('-', '')])
      expect(holds(form) || logged.join().includes(form), form).toBe(false);
  }
});
