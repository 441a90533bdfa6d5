import { sql } from 'kysely';
import { symbols } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { log } from '../log';
import { apiAs } from '../testing/api';
import { testInstallation } from '../testing/installation';
import { addPerson, invite } from '../testing/people';
import { secretOfLink } from './user-links';

const installation = testInstallation({ worker: false });

function captureLog() {
  const lines: string[] = [];
  const stream = Reflect.get(log, symbols.streamSym) as { write(line: string): void };
  vi.spyOn(stream, 'write').mockImplementation((line) => void lines.push(line));
  const { level } = log;
  log.level = 'debug';
  onTestFinished(() => {
    log.level = level;
  });
  return lines;
}

async function everyRow() {
  const { db } = installation;
  const tables = await db.introspection.getTables();
  const contents = tables.map(({ schema, name }) =>
    sql`select t::text from ${sql.table(`${schema}.${name}`)} t`.execute(db),
  );
  return JSON.stringify((await Promise.all(contents)).map(({ rows }) => rows));
}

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

  const everything = (await everyRow()) + logged.join();
  expect(everything).toContain(id);
  const secrets = [password, 'a mistyped password', 'a password that failed', secret, token, ...recovery_codes];
  for (const text of [...secrets, ...[link, reset, invitation].map(secretOfLink)]) {
    // A bytea column shows as hexadecimal.
    for (const form of [text, text.replaceAll('-', ''), Buffer.from(text).toString('hex')]) {
      expect(everything.includes(form), form).toBe(false);
    }
  }
});
