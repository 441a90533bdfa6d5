import type { Database } from '@/db/connect';
import type { SharePoint } from '@/server/clients/sharepoint/client';
import type { SiteVersion, Wording } from './known-site';
import { type LiveObject, readLive } from './live-object';
import { isTarget, type Plan } from './plan';

/** What the reads before and after one item's write share. */
export interface Session {
  db: Database;
  sharepoint: SharePoint;
  site: SiteVersion;
  plan: Plan;
  wording: Wording;
}

export async function readObject({ sharepoint, plan, wording }: Session) {
  // Sharing calls have a small quota of their own, and a link that nobody knew of outlives a removal unharmed.
  const withLinks = plan.inheritance !== null || plan.object.expected.links.length > 0;
  const live = await readLive(sharepoint, plan.object, { withLinks });
  await wording.learn(live.grants);
  return live;
}

/** Whether there is still something for the write to do. */
export function needsWrite({ inheritance, target }: Plan, { unique, grants, links }: LiveObject) {
  if (inheritance) return unique;
  return (
    grants.some((grant) => isTarget(target, grant)) ||
    Boolean(links?.some(({ share_id }) => share_id === target.link?.share_id))
  );
}
