import { randomUUID } from 'node:crypto';
import type { Transaction } from '@/db/connect';
import { HOUR_MS } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';
import { seal } from '@/server/secrets/encryption';
import type { LinkRow } from '../links/link-queries';
import type { Step } from '../schemas';
import type { StepName } from '../vocabulary';

function stepsOf({ purpose, selected_sites }: LinkRow, automated: boolean): StepName[] {
  if (purpose === 'disconnect') return automated ? ['sign_in', 'remove', 'clean_up'] : ['confirm_removal'];
  if (!automated) return ['verify', 'first_scan'];
  return [
    'sign_in',
    'app',
    'principal',
    'grants',
    ...(selected_sites ? (['sites'] as const) : []),
    'verify',
    'first_scan',
    'clean_up',
  ];
}

/** Hands the link to a worker, in place of any run under way. With an administrator's token, the run is automated. */
export async function startRun(
  trx: Transaction,
  link: LinkRow,
  admin?: { accessToken: string; expiresOn: Date | null },
) {
  const runId = randomUUID();
  const steps = stepsOf(link, admin !== undefined).map(
    (name): Step =>
      name === 'sign_in'
        ? { name, status: 'done', detail: link.signed_in_as }
        : { name, status: 'pending', detail: null },
  );
  await trx
    .updateTable('onboarding_links')
    .set({
      status: 'working',
      route: admin ? 'automated' : 'guided',
      run_id: runId,
      steps: JSON.stringify(steps),
      problem: null,
      missing_permissions: [],
      signed_in_as: link.signed_in_as,
    })
    .where('id', '=', link.id)
    .execute();
  await trx.deleteFrom('admin_tokens').where('link_id', '=', link.id).execute();
  if (admin) {
    const expires_at = admin.expiresOn ?? new Date(Date.now() + HOUR_MS);
    await trx
      .insertInto('admin_tokens')
      .values({ id: runId, link_id: link.id, ...seal(admin.accessToken, runId), expires_at })
      .execute();
  }
  await enqueue(trx, 'run-onboarding', [{ data: { linkId: link.id, runId }, tenantId: link.tenant_id }]);
}
