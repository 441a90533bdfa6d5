import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { AppError, invalidField } from '../errors';
import { lockFindings } from '../findings/events';
import { enqueue } from '../queue/enqueue';
import { lockTenant } from '../tenants/tenant-queries';
import { describeFix } from './fix-queries';
import { noteOnTimeline, selectShare } from './items';
import { findFindings, planFix } from './plan-fix';
import { fixRequestSchema, fixSchema } from './schemas';

type Plan = Awaited<ReturnType<typeof planFix>>;

export const startFix = defineUseCase({
  access: 'operator',
  input: fixRequestSchema.extend({
    digest: z.string().max(100).meta({ description: 'From the preview of the same findings and action.' }),
    confirm_widening: z.boolean().default(false).meta({ description: 'Needed where the preview says so.' }),
  }),
  output: fixSchema,
  run: ({ db, actor }, { digest, confirm_widening, ...request }) =>
    db.transaction().execute(async (trx) => {
      const context = { db: trx, actor };
      const findings = await findFindings(context, request.finding_ids);
      const customerIds = [...new Set(findings.map((finding) => finding.tenant_profile_id))].sort();
      for (const id of customerIds) await lockTenant(trx, actor, id);
      // No scan can publish while this is held, so the plan rests on one state of the facts.
      await lockFindings(trx, customerIds);

      const plan = await planFix(context, request);
      refuseUnlessRunnable(plan, digest, confirm_widening);
      const id = await storeFix(trx, actor, plan);
      for (const customer of plan.customers) {
        const share = { fix_id: id, tenant_profile_id: customer.id };
        const items = await selectShare(trx, share).execute();
        const queued = items.filter(({ state }) => state === 'queued');
        if (queued.length === 0) continue;
        await noteOnTimeline(trx, queued, 'fix_requested', null);
        await recordAudit(trx, actor, {
          action: 'fix.requested',
          subjectId: id,
          tenantProfileId: customer.id,
          after: {
            items: queued.map(({ action, subject, summary }) => `${action} on ${subject}: ${summary}`),
            skipped: items.length - queued.length,
            widening_confirmed: plan.widens,
          },
        });
        await enqueue(trx, 'run-fix', [{ data: share, tenantId: String(customer.tenant_id) }]);
      }
      return describeFix(context, id);
    }),
});

function refuseUnlessRunnable(plan: Plan, digest: string, confirmed: boolean) {
  const items = plan.objects.flatMap((object) => object.items);
  if (items.every(({ skipped }) => skipped)) {
    const reasons = new Set(items.map(({ skipped }) => skipped));
    throw new AppError('conflict', ['There is nothing to run.', ...reasons].join(' '));
  }
  if (plan.digest !== digest) {
    throw new AppError('conflict', 'Something has changed since this preview. Look at the new one before you go on.');
  }
  if (plan.widens && !confirmed) {
    throw invalidField('confirm_widening', 'This fix may give someone more access. Confirm that you want that.');
  }
}

async function storeFix(trx: Transaction, actor: Actor, { objects }: Plan) {
  const { id } = await trx
    .insertInto('fixes')
    .values({ actor_kind: actor.kind, actor_id: actor.id, actor_name: actor.name, created_at: now() })
    .returning('id')
    .executeTakeFirstOrThrow();
  const rows = objects.flatMap(({ key, subject, impact, items }) =>
    items.map(({ finding, action, plan, skipped }) => ({
      fix_id: id,
      tenant_profile_id: finding.tenant_profile_id,
      finding_id: finding.id,
      fact_set_id: finding.fact_set_id,
      source: finding.source,
      place: finding.place,
      summary: finding.summary,
      subject,
      action,
      object_key: key,
      impact: impact && JSON.stringify(impact),
      ...(plan
        ? { state: 'queued' as const, plan: JSON.stringify(plan) }
        : { state: 'skipped' as const, reason: skipped, finished_at: now() }),
    })),
  );
  await trx
    .insertInto('fix_items')
    .values(rows.map((row, position) => ({ ...row, position })))
    .execute();
  return id;
}
