import { defineUseCase } from '../access/use-case';
import { planFix } from './plan-fix';
import { fixRequestSchema, previewSchema } from './schemas';

/** Calls nothing and changes nothing. */
export const previewFix = defineUseCase({
  access: 'operator',
  input: fixRequestSchema,
  output: previewSchema,
  async run({ db, actor }, request) {
    const { objects, customers, digest, widens } = await db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute((trx) => planFix({ db: trx, actor }, request));
    const runnable = objects.flatMap(({ items }) => items).filter(({ plan }) => plan);
    return {
      digest,
      runnable_count: runnable.length,
      skipped_count: request.finding_ids.length - runnable.length,
      needs_confirmation: widens,
      customers_not_allowed: customers.filter(({ allowed_at }) => !allowed_at),
      objects: objects.map(({ customer, subject, readAt, impact, items }) => ({
        tenant_profile_id: customer.id,
        tenant_name: customer.name,
        subject,
        read_at: readAt,
        impact,
        items: items.map(({ finding, possibleActions, action, skipped = null }) => ({
          finding_id: finding.id,
          summary: finding.summary,
          possible_actions: possibleActions,
          action,
          skipped,
        })),
      })),
    };
  },
});
