import type { Database } from '@/db/connect';
import type { Risk } from '../scans/vocabulary';

export interface CheckSetting {
  enabled: boolean;
  /** Null: the check's own. */
  severity: Risk | null;
}

export const DEFAULT_SETTING: CheckSetting = { enabled: true, severity: null };

/** By check id. A check that is not here has its defaults. */
export async function loadCheckSettings(db: Database, tenantProfileId: string): Promise<Map<string, CheckSetting>> {
  const rows = await db
    .selectFrom('check_settings')
    .select(['check_id', 'enabled', 'severity'])
    .where('tenant_profile_id', '=', tenantProfileId)
    .orderBy('check_id')
    .execute();
  return new Map(rows.map(({ check_id, ...setting }) => [check_id, setting]));
}
