import type { z } from 'zod';
import type { Context } from '../access/use-case';
import { type AuditAction, recordAudit } from '../audit/record-audit';
import { AppError, notFound } from '../errors';
import { type FindingEvent, lockFindings } from './events';
import { visibleFindings } from './finding-filters';
import { describeFinding, findFinding } from './finding-queries';
import type { Finding } from './life-cycle';
import { storeSteps } from './reconcile';
import type { bulkResults } from './schemas';

interface Change {
  after: Finding;
  event: Pick<FindingEvent, 'kind' | 'text' | 'acceptedUntil'>;
  audit: { action: AuditAction; before?: object; after?: object };
}

/** What a person's request does to one finding. Pure. */
export type Decision = (finding: Finding) => Change | { refusal: string };

/** One finding's refusal does not hold the others back. The results are in the order of `ids`. */
export function changeFindings({ db, actor }: Context, ids: string[], decide: Decision) {
  return db.transaction().execute(async (trx): Promise<z.input<typeof bulkResults>> => {
    const named = visibleFindings({ db: trx, actor }).where((eb) => eb('finding.id', '=', eb.fn.any(eb.val(ids))));
    const customers = await named.select('tenant_profile_id').distinct().execute();
    await lockFindings(
      trx,
      customers.map(({ tenant_profile_id }) => tenant_profile_id),
    );
    const findings = await named.selectAll('finding').execute();
    const decided = new Map(findings.map((before) => [before.id, { before, ...decide(before) }]));
    const changes = [...decided.values()].filter((decision) => 'after' in decision);

    const steps = changes.map(({ before, after, event }) => ({
      finding: after,
      events: [{ findingId: before.id, before, after, ...event }],
    }));
    await storeSteps(trx, steps, { actorName: actor.name });
    for (const { before: finding, audit } of changes) {
      const about = { name: finding.subject, summary: finding.summary };
      await recordAudit(trx, actor, {
        action: audit.action,
        subjectId: finding.id,
        tenantProfileId: finding.tenant_profile_id,
        before: audit.before && { ...about, ...audit.before },
        after: { ...about, ...audit.after },
      });
    }

    return {
      items: ids.map((id) => {
        const decision = decided.get(id);
        if (!decision) return { id, outcome: 'not_found', message: notFound('finding').message };
        if ('refusal' in decision) return { id, outcome: 'refused', message: decision.refusal };
        return { id, outcome: 'done', message: null };
      }),
    };
  });
}

/** For one finding, a refusal is an error. Answers with the finding as it is afterwards. */
export async function changeFinding(context: Context, id: string, decide: Decision) {
  const [result] = (await changeFindings(context, [id], decide)).items;
  if (result?.message) throw new AppError(result.outcome === 'refused' ? 'conflict' : 'not_found', result.message);
  return describeFinding(await findFinding(context, id));
}

/** What the audit log records of an acceptance. */
export const auditedAcceptance = ({ state, accepted_reason, accepted_until }: Finding) => ({
  state,
  reason: accepted_reason,
  until: accepted_until,
});
