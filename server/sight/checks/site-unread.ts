import { DAY_MS } from '@/server/clock';
import type { Check } from '@/server/findings/check';
import type { Sight } from '../sight';

const TOO_OLD_MS = 7 * DAY_MS;

type Target = Sight['targets'][number];

const keyOf = ({ source, key }: Target) => `${source} ${key}`;

/** A site that has only ever been skipped on purpose is no blind spot. */
const isWatched = ({ status, fact_set_id }: Target) => status !== 'skipped' || fact_set_id !== null;

export const siteUnread: Check<Sight> = {
  id: 'clearview.site-unread',
  title: 'A site has not been read for a week',
  severity: 'medium',
  why: 'Nothing is known of what has been shared there since, and its findings can neither open nor resolve.',
  fix: 'Remove what stands in the way, such as a lock or a missing grant, and scan the site again.',

  failures: ({ at, targets }) =>
    targets
      .filter(isWatched)
      .filter(
        ({ completed_at, first_tried_at }) => at.getTime() - (completed_at ?? first_tried_at).getTime() > TOO_OLD_MS,
      )
      .map((target) => ({
        key: keyOf(target),
        subject: target.address,
        summary: `This site has not been read whole for over a week. ${target.message ?? 'No scan has asked for it.'}`,
        detail: { read_at: target.completed_at?.toISOString() ?? null },
      })),

  explainAbsence({ targets, apps }, { key }) {
    if (targets.some((target) => keyOf(target) === key)) return 'removed';
    return apps.some(({ selected_sites }) => selected_sites) ? 'no_longer_checked' : 'object_deleted';
  },
};
