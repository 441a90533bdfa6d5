import type { Database } from '@/db/connect';
import { DAY_MS, fromNow, now } from '../clock';
import { DELIVERIES_KEPT_DAYS } from './vocabulary';

export async function pruneAlerts(db: Database) {
  await db
    .deleteFrom('webhook_deliveries')
    .where('created_at', '<', fromNow(-DELIVERIES_KEPT_DAYS * DAY_MS))
    .where('status', 'in', ['delivered', 'failed'])
    .execute();
  await db.deleteFrom('webhook_secrets').where('expires_at', '<=', now()).execute();
}
