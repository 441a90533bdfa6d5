import type { Graph } from '@/server/clients/graph';
import { openGraphAs } from '@/server/clients/microsoft';
import { isRemote, quoted } from '@/server/clients/remote-error';
import { isRefusedByPolicy } from '@/server/connections/certificate-lifetimes';
import { enqueue } from '@/server/queue/enqueue';
import type { QueuePayloads } from '@/server/queue/queues';
import { keepWatch } from '@/server/scans/keep-watch';
import { ABANDONED_REASON, reasonFor } from '@/server/scans/retries';
import type { Work } from '@/server/scans/source';
import { unseal } from '@/server/secrets/encryption';
import { findLink, lockLink } from '../links/link-queries';
import type { Problem } from '../schemas';
import { ASK_GLOBAL_ADMIN } from '../sign-in/refusals';
import { REMOVE_BY_HAND, removePlatformConsent } from './clean-up';
import { verifyAndConnect } from './connect';
import { confirmRemoval, disconnect, removeApps } from './disconnect';
import { installApps } from './install-apps';
import { Refusal, Run } from './run';
import { endRun, stopRun, withSteps } from './run-state';

type Payload = QueuePayloads['run-onboarding'];

const SIGN_IN_AGAIN: Problem = {
  cause: 'other',
  message: 'Your sign-in has expired. Sign in again to carry on where this stopped.',
};

const NOT_CLEANED_UP = { status: 'failed', detail: REMOVE_BY_HAND } as const;

/** Does a link's work. Every step can be repeated, so a run whose worker died simply starts over. */
export async function runOnboarding(work: Work, payload: Payload) {
  const { db } = work;
  const link = await findLink(db, payload.linkId);
  if (link?.run_id !== payload.runId) return;

  const watch = keepWatch(async () => (await findLink(db, link.id))?.run_id === payload.runId);
  const run = new Run({ ...work, signal: AbortSignal.any([work.signal, watch.signal]) }, link);
  try {
    await perform(run);
    await run.change((trx, current) => endRun(trx, current));
  } catch (error) {
    await stopIfCurrent(work, payload, () => (work.signal.aborted ? 'later' : explain(error)));
  } finally {
    watch.stop();
  }
}

export const abandonOnboarding = (work: Work, payload: Payload) =>
  stopIfCurrent(work, payload, () => ({ cause: 'other', message: ABANDONED_REASON }));

async function perform(run: Run) {
  const { link } = run;
  const automated = link.route === 'automated';
  const graph = automated ? await adminGraph(run) : undefined;

  try {
    if (link.status !== 'completed') await carryOut(run, graph);
  } catch (error) {
    const problem = explain(error);
    const consentStays = automated && !(await removePlatformConsent(run, graph));
    throw new Refusal(consentStays ? { ...problem, message: `${problem.message} ${REMOVE_BY_HAND}` } : problem);
  }
  if (!automated) return;
  await run.setSteps(({ name }) => name === 'clean_up' && { status: 'running' });
  const removed = await removePlatformConsent(run, graph);
  await run.setSteps(({ name }) => name === 'clean_up' && (removed ? { status: 'done' } : NOT_CLEANED_UP));
}

async function carryOut(run: Run, graph: Graph | undefined) {
  const { route, purpose } = run.link;
  if (route === 'automated' && !graph) throw new Refusal(SIGN_IN_AGAIN);
  if (purpose === 'connect') {
    if (graph) await installApps(run, graph);
    await verifyAndConnect(run);
  } else {
    await (graph ? removeApps(run, graph) : confirmRemoval(run));
    await disconnect(run);
  }
}

async function adminGraph({ work: { db, settings, signal }, link }: Run) {
  const token = await db.selectFrom('admin_tokens').selectAll().where('id', '=', link.run_id).executeTakeFirst();
  return (
    token &&
    openGraphAs(db, { cloud: link.cloud, tenantId: link.tenant_id }, unseal(token, token.id), { settings, signal })
  );
}

function stopIfCurrent({ db }: Work, payload: Payload, decide: () => Problem | 'later') {
  return db.transaction().execute(async (trx) => {
    const link = await lockLink(trx, payload.linkId);
    if (link?.run_id !== payload.runId) return;
    const problem = decide();
    if (problem === 'later') return enqueue(trx, 'run-onboarding', [{ data: payload, tenantId: link.tenant_id }]);
    if (link.status !== 'completed') return stopRun(trx, link, problem);
    return endRun(trx, link, {
      steps: withSteps(link, ({ name }) => name === 'clean_up' && NOT_CLEANED_UP),
    });
  });
}

/** Graph's usual advice is about an app's permissions. Here it was a person who was refused. */
function explain(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  if (!isRemote(error)) return { cause: 'other', message: reasonFor(error) };
  if (isRefusedByPolicy(error)) {
    const message =
      "Your organisation's policy for app credentials refuses Clearview's certificate, even a short-lived one. Follow the steps by hand, with a lifetime that the policy allows.";
    return { cause: 'credential_policy', message: message + quoted(error.answer.message) };
  }
  if (error.answer.status === 401) return SIGN_IN_AGAIN;
  if (error.answer.status === 403)
    return { cause: 'role', message: `Your role does not allow this step. ${ASK_GLOBAL_ADMIN}` };
  return { cause: 'other', message: error.message };
}
