import type { Updateable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { OnboardingLinks } from '@/db/schema';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { withdrawMails } from '@/server/notices/withdraw-mails';
import { auditedAs, describeLink, type LinkRow, linkActor } from '../links/link-queries';
import type { Problem, Step } from '../schemas';

/** Changes to a link's run. Each expects its caller to hold the link's lock. */

export const withSteps = (link: LinkRow, change: (step: Step) => Partial<Step> | false) =>
  JSON.stringify(describeLink(link).steps.map((step) => ({ ...step, ...change(step) })));

export const isUnderWay = ({ status }: Step) => status === 'running' || status === 'waiting';

export async function updateLink(trx: Transaction, link: LinkRow, changes: Updateable<OnboardingLinks>) {
  await trx.updateTable('onboarding_links').set(changes).where('id', '=', link.id).execute();
}

/** The link has done its work, so a mail with it that is still waiting would only mislead. */
export async function completeLink(trx: Transaction, link: LinkRow, changes: Updateable<OnboardingLinks> = {}) {
  await updateLink(trx, link, { ...changes, status: 'completed', ended_at: now() });
  await withdrawMails(trx, [link]);
}

/** However a run ends, the administrator's token ends with it. */
export async function endRun(trx: Transaction, link: LinkRow, changes: Updateable<OnboardingLinks> = {}) {
  await updateLink(trx, link, { ...changes, run_id: null });
  await trx.deleteFrom('admin_tokens').where('link_id', '=', link.id).execute();
}

/** The link stays usable, for another try or another administrator. */
export async function stopRun(
  trx: Transaction,
  link: LinkRow,
  problem: Problem,
  changes: Updateable<OnboardingLinks> = {},
) {
  const steps = withSteps(link, (step) => isUnderWay(step) && { status: 'failed', detail: null });
  await endRun(trx, link, { status: 'needs_attention', problem, steps, ...changes });
  await recordAudit(trx, linkActor(link), { action: 'onboarding_link.stopped', ...auditedAs(link), after: problem });
}
