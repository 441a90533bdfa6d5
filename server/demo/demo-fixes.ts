import { sql } from 'kysely';
import type { Context } from '../access/use-case';
import { setFixPermission } from '../fixes/permission';
import { previewFix } from '../fixes/preview-fix';
import { startFix } from '../fixes/start-fix';
import { FIXABLE_CHECKS } from '../fixes/vocabulary';
import { awaitWork } from './await-work';

/**
 * Allows fixes for a scanned sample customer, and has the worker delete one link and remove one grant. It takes the
 * mildest findings, which leaves the striking ones for the visitor.
 */
export async function runDemoFixes(context: Context, tenantProfileId: string) {
  await setFixPermission(context, { id: tenantProfileId, allowed: true });
  for (const isLink of [true, false]) {
    const finding = await context.db
      .selectFrom('findings')
      .select('id')
      .where('tenant_profile_id', '=', tenantProfileId)
      .where('check_id', 'in', FIXABLE_CHECKS)
      .where('state', '=', 'open')
      .where('rechecked', '=', true)
      .where(sql`detail ->> 'principal_kind'`, isLink ? '=' : '<>', 'link')
      .orderBy('severity')
      .orderBy('subject')
      .executeTakeFirst();
    if (!finding) continue;
    const request = { finding_ids: [finding.id] };
    await startFix(context, { ...request, digest: (await previewFix(context, request)).digest });
    await awaitWork(context.db);
  }
}
