import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, MINUTE_MS, setClock } from '@/server/clock';
import { createTenant } from '@/server/tenants/create-tenant';
import { deleteTenant } from '@/server/tenants/delete-tenant';
import { eventually } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { interleave } from '@/server/testing/interleave';
import { setUpMail } from '@/server/testing/mail';
import { outboxOf } from '@/server/testing/outbox';
import { routeFetchToSimulator } from '@/simulator/route-fetch';
import { startSimulator } from '@/simulator/server';
import { loadMail } from '../mail-queries';
import { MAILS_KEPT_DAYS } from '../vocabulary';
import { lockMail, type Mail } from './attempts';
import { MAILS_AT_ONCE } from './pace';
import { pruneMails } from './prune';
import { settle } from './settle';

const installation = testInstallation({ worker: false });
const { queue, attempt, send } = outboxOf(installation);

afterEach(async () => {
  await installation.stopWorker();
  await installation.db.deleteFrom('mails').execute();
  setClock();
});

const minutesUntilNext = ({ attempted_at, next_attempt_at }: Mail) =>
  next_attempt_at && Math.floor((Number(next_attempt_at) - Number(attempted_at)) / MINUTE_MS);

const pausedUntil = async () =>
  (await installation.db.selectFrom('mail_settings').select('paused_until').executeTakeFirstOrThrow()).paused_until;

describe('a failure that surely sent nothing', () => {
  test('is retried after 1, 5 and 25 minutes, and then stays failed', async () => {
    const mail = await setUpMail(installation);
    await mail.refuse();
    const id = await queue();
    const attempts = [await attempt(id), await attempt(id), await attempt(id), await attempt(id)];
    expect(attempts.map(minutesUntilNext)).toEqual([1, 5, 25, null]);

    await mail.register();
    expect(await attempt(id)).toMatchObject({ status: 'failed', attempts: 4, problem: expect.stringContaining('403') });
    expect(await mail.received()).toEqual([]);
  });

  test('is mended by a permission that is granted in between', async () => {
    const mail = await setUpMail(installation, { app: { roles: { graph: [] } } });
    const { id, status } = await send();
    expect(status).toBe('waiting');
    await mail.register();
    expect(await attempt(id)).toMatchObject({ status: 'sent', attempts: 2, problem: null });
  });

  test('includes a connection that could not be made', async () => {
    const mail = await setUpMail(installation);
    // This leaves a token, so that what fails next is the send itself.
    await send();
    const stopped = await startSimulator();
    await stopped.close();
    onTestFinished(() => routeFetchToSimulator(installation.simulatorUrl));
    routeFetchToSimulator(stopped.url);
    const { id, ...unreached } = await send();
    expect(unreached).toMatchObject({ status: 'waiting', problem: expect.stringMatching(/^graph.*ECONNREFUSED/) });

    routeFetchToSimulator(installation.simulatorUrl);
    expect((await attempt(id)).status).toBe('sent');
    expect(await mail.received()).toHaveLength(2);
  });

  test('is put back while its customer is being deleted, and then goes with it', async () => {
    const { db, admin } = installation;
    const customer = await createTenant(admin, { name: 'Leaving' });
    const id = await queue({ tenantProfileId: customer.id });
    const mails = db.selectFrom('mails').selectAll().where('id', '=', id);
    const mail = await mails.executeTakeFirstOrThrow();
    await interleave(
      installation,
      (trx) => lockMail(trx, mail),
      () => deleteTenant(admin, { id: customer.id }),
      (trx) => settle(trx, { ...mail, attempts: 1 }, { kind: 'unsent', problem: 'Refused.' }, 1),
    );
    expect(await mails.execute()).toEqual([]);
  });

  test('costs no attempt when the worker is stopping', async () => {
    const mail = await setUpMail(installation);
    expect(await attempt(await queue(), {}, AbortSignal.abort())).toMatchObject({ status: 'waiting', attempts: 0 });
    expect(await mail.received()).toEqual([]);
  });
});

describe('an unclear outcome', () => {
  test.each([
    ['fail-before', 0, '(503)'],
    ['fail-after', 1, '(504)'],
    ['hang-up', 1, 'The connection broke'],
  ] as const)('after %s is never resent', async (fault, arrived, words) => {
    const mail = await setUpMail(installation);
    await mail.misbehave(fault);
    const { id, problem } = await send();
    expect(problem).toContain(words);
    expect(problem).toContain('Sent Items');

    setClock(fromNow(HOUR_MS));
    expect(await attempt(id)).toMatchObject({ status: 'unknown', attempts: 1, next_attempt_at: null });
    expect(await mail.received()).toHaveLength(arrived);
  });

  test('includes an answer that takes too long', async () => {
    const mail = await setUpMail(installation);
    // This leaves a token, so that the short time-out can strike only the send.
    await send();
    await mail.misbehave('hold');
    const late = await attempt(await queue(), { MAIL_HTTP_TIMEOUT_SEC: '0.1' });
    expect(late).toMatchObject({ status: 'unknown', problem: expect.stringContaining('did not answer within') });
    await mail.release();
  });

  test('becomes sent when a worker that was taken for dead gets its answer', async () => {
    const mail = await setUpMail(installation);
    await mail.misbehave('hold');
    const id = await queue();
    const slow = attempt(id);
    await mail.arrival('ann@acme.example');
    expect((await attempt(id)).status).toBe('unknown');

    await mail.release();
    expect(await slow).toMatchObject({ status: 'sent', problem: null });
    expect(await mail.received()).toHaveLength(1);
  });
});

describe('the pace', () => {
  test('leaves a fifth of each minute to mail that somebody waits for, and waiting is no attempt', async () => {
    const mail = await setUpMail(installation);
    const { db } = installation;
    const atFive = (id: string) => attempt(id, { MAIL_PER_MINUTE: '5' });
    async function sendAs(purpose: 'report' | 'invitation') {
      const id = await queue({ purpose });
      // However slow this machine is, the earlier mails went within the minute.
      await db
        .updateTable('mails')
        .set({ attempted_at: fromNow(0) })
        .where('status', '=', 'sent')
        .execute();
      return atFive(id);
    }
    for (let count = 0; count < 4; count++) expect((await sendAs('report')).status).toBe('sent');
    const fifthReport = await sendAs('report');
    expect(fifthReport).toMatchObject({ status: 'waiting', attempts: 0, problem: null });
    expect((await sendAs('invitation')).status).toBe('sent');
    expect((await sendAs('invitation')).status).toBe('waiting');

    setClock(fromNow(MINUTE_MS + 1000));
    expect(await atFive(fifthReport.id)).toMatchObject({ status: 'sent', attempts: 1 });
    expect(await mail.received()).toHaveLength(6);
  });

  test.each([
    ['throttle', 'waiting'],
    ['fail-before', 'unknown'],
  ] as const)('takes the Retry-After of %s as a pause for the mailbox', async (fault, status) => {
    const mail = await setUpMail(installation);
    await mail.misbehave(fault);
    const refused = await send();
    expect(refused.status).toBe(status);
    expect(Number(await pausedUntil()) - Number(refused.attempted_at)).toBeGreaterThanOrEqual(1000);
  });

  test('holds every mail during a pause, also when that is longer than the back-off', async () => {
    const { db } = installation;
    const mail = await setUpMail(installation);
    await mail.refuse();
    const first = await send();
    await mail.register();
    const outcome = { kind: 'unsent', problem: 'Throttled.', retryAfterSeconds: 600 } as const;
    await db.transaction().execute((trx) => settle(trx, first, outcome, 60));
    expect(minutesUntilNext(await loadMail(db, first.id))).toBe(10);
    const second = await send({ purpose: 'invitation' });
    expect(second).toMatchObject({ status: 'waiting', attempts: 0 });

    setClock(fromNow(10 * MINUTE_MS));
    expect([(await attempt(first.id)).status, (await attempt(second.id)).status]).toEqual(['sent', 'sent']);
  });

  test("keeps a worker under Exchange's limit on requests at once, and a throttled mail goes later", async () => {
    const mail = await setUpMail(installation);
    await mail.misbehave(...Array<'hold'>(MAILS_AT_ONCE).fill('hold'), 'throttle');
    const ids = await Promise.all(Array.from({ length: MAILS_AT_ONCE + 2 }, () => queue()));
    await installation.restartWorker({ WORKER_CONCURRENCY: '16' });
    await eventually(async () => expect(await mail.received()).toHaveLength(MAILS_AT_ONCE));
    const begun = await installation.db.selectFrom('mails').select('id').where('attempts', '>', 0).execute();
    expect(begun).toHaveLength(MAILS_AT_ONCE);

    await mail.release();
    const ended = await Promise.all(ids.map(mail.ended));
    expect(ended.map(({ status, attempts }) => `${status} ${attempts}`).sort()).toEqual([
      ...Array(MAILS_AT_ONCE + 1).fill('sent 1'),
      'sent 2',
    ]);
    expect(await mail.received()).toHaveLength(ids.length);
  });
});

test('the record of a mail goes after its time, but a mail that waits does not', async () => {
  const { db } = installation;
  await setUpMail(installation);
  const [{ id: sent }, waiting] = [await send(), await queue()];
  async function keptAfter(days: number) {
    setClock(fromNow(days * DAY_MS));
    await pruneMails(db);
    return (await db.selectFrom('mails').select('id').orderBy('created_at').execute()).map(({ id }) => id);
  }
  expect(await keptAfter(MAILS_KEPT_DAYS - 1)).toEqual([sent, waiting]);
  expect(await keptAfter(2)).toEqual([waiting]);
});
