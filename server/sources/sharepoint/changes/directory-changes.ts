import type { Database } from '@/db/connect';
import { completeChange, presence } from './change';
import { CHANGED, History, loadRows, type Span } from './history';
import type { Change } from './schemas';
import type { SiteHistory } from './site-history';

export interface GroupSpan extends Span {
  name: string;
  deleted: boolean;
}

/** The directory groups that a site saw in two versions. One that was read at only one end has no known change. */
export function* groupSpansOf({ principals }: SiteHistory): Generator<GroupSpan> {
  for (const { before, after } of principals.differences()) {
    if (!after?.directory_set_id || before?.directory_set_id !== after.directory_set_id) continue;
    const [from, to] = [before.directory_version ?? 0, after.directory_version ?? 0];
    if (from < to)
      yield { setId: after.directory_set_id, from, to, name: after.name, deleted: after.directory_state === 'deleted' };
  }
}

/** Each change once, however many sites use the group. */
export async function directoryChanges(db: Database, sightings: GroupSpan[]): Promise<Change[]> {
  const groups = [...Map.groupBy(sightings, ({ setId }) => setId).values()].map((same) =>
    same.reduce((a, b) => ({ ...(a.to > b.to ? a : b), from: Math.min(a.from, b.from) })),
  );
  const rowsOf = await loadRows(db, 'directory_members', groups, CHANGED);
  return groups.flatMap((group) => {
    const members = new History(group, rowsOf(group.setId));
    const cameOrWent = members.differences().filter(({ before, after }) => !before || !after);
    return [...cameOrWent].map(({ key, after, latest: { name, login, kind } }) =>
      completeChange(
        group.setId,
        { site_url: null, site_title: null },
        {
          key,
          subject: 'directory_member',
          note: group.deleted ? 'group_deleted' : null,
          seen_at: members.seenAt(key),
          group_name: group.name,
          principal: { name, login, kind, link_audience: null },
          ...presence(after !== undefined),
        },
      ),
    );
  });
}
