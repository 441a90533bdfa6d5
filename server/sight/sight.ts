import type { Database } from '@/db/connect';
import { now } from '../clock';

/** How well Clearview itself can see one customer. */
export async function loadSight(db: Database, tenantProfileId: string) {
  const apps = await db
    .selectFrom('connections')
    .leftJoin('credentials', (join) => join.onRef('connection_id', '=', 'connections.id').on('state', '=', 'active'))
    .select([
      'purpose',
      'client_id',
      'problem',
      'rollover_problem',
      'selected_sites',
      'credentials.expires_at as certificate_expires_at',
    ])
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('client_id', 'is not', null)
    .$narrowType<{ client_id: string }>()
    .execute();
  const targets = await db
    .selectFrom('coverage')
    .select(['source', 'key', 'address', 'status', 'message', 'fact_set_id', 'first_tried_at', 'completed_at'])
    .where('tenant_profile_id', '=', tenantProfileId)
    .execute();
  return { at: now(), apps, targets };
}

export type Sight = Awaited<ReturnType<typeof loadSight>>;

export const APP_NAMES = { scan: 'The scan app', take_access: 'The app that takes access' };
