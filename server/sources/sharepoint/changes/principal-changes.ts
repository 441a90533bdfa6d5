import { RISKS } from '@/server/scans/vocabulary';
import { type Draft, describePrincipal, differing, linkOf, type PrincipalRow, presence } from './change';
import { objectOf } from './deviation-changes';
import type { End, Row } from './history';
import { linkSettingsSchema } from './schemas';
import { grantsOf, type SiteHistory } from './site-history';

/** SharePoint adds everyone with whom anything is shared to these. They open nothing. */
const isPlumbing = ({ login }: PrincipalRow) => login.startsWith('Limited Access System Group');

export function* rootGrantChanges({ objects, principals, roles }: SiteHistory): Generator<Draft> {
  const roleIds = (root: Row<'sharepoint_objects'> | undefined, key: string) =>
    grantsOf(root).flatMap(({ principal, role }) => (principal === key ? String(role) : []));
  const stateAt = (end: End, ids: string[]) =>
    ids.length > 0 ? { role: ids.map((id) => roles.at(end, id)?.english_name ?? id).join(', ') } : null;

  for (const { key: rootKey, before, after, latest } of objects.differences()) {
    if (latest.type !== 'site') continue;
    for (const key of new Set([...grantsOf(before), ...grantsOf(after)].map(({ principal }) => principal))) {
      const [had, has] = [roleIds(before, key), roleIds(after, key)];
      if (had.join() === has.join()) continue;
      const principal = principals.at('to', key) ?? principals.at('from', key);
      yield {
        key,
        subject: 'root_grant',
        seen_at: objects.seenAt(rootKey, (root) => roleIds(root, key)),
        principal: principal ? describePrincipal(principal) : null,
        before: stateAt('from', had),
        after: stateAt('to', has),
      };
    }
  }
}

/** Site admins, the members of site groups, and the settings and members of links. */
export function* principalChanges(site: SiteHistory): Generator<Draft> {
  const worstFirst = site.deviations.all('to').sort((a, b) => RISKS.indexOf(a.risk) - RISKS.indexOf(b.risk));
  const grantsByPrincipal = Map.groupBy(worstFirst, ({ principal_key }) => principal_key);

  for (const { key, before, after, latest } of site.principals.differences()) {
    const isAdmin = (principal?: PrincipalRow) => Boolean(principal?.is_admin);
    if (isAdmin(before) !== isAdmin(after)) {
      const seen_at = site.principals.seenAt(key, isAdmin);
      yield { key, subject: 'site_admin', seen_at, principal: describePrincipal(latest), ...presence(isAdmin(after)) };
    }
    if (latest.kind === 'site_group' && !isPlumbing(latest)) {
      for (const member of memberChanges(site, key))
        yield { ...member, subject: 'group_member', group_name: latest.name };
    }
    // A link that came or went is a deviation that did.
    if (latest.kind === 'link' && before && after)
      yield* linkChanges(site, before, after, grantsByPrincipal.get(key)?.[0]);
  }
}

function* linkChanges(
  site: SiteHistory,
  before: PrincipalRow,
  after: PrincipalRow,
  grant: Row<'sharepoint_deviations'> | undefined,
): Generator<Draft> {
  const settingsOf = (principal?: PrincipalRow) => {
    const link = linkOf(principal);
    return link && !link.problem ? linkSettingsSchema.parse(link) : undefined;
  };
  const [then, now] = [settingsOf(before), settingsOf(after)];
  if (!then || !now) return;

  const { key } = after;
  const place = grant && { object: objectOf(grant), risk: grant.risk };
  const difference = differing(then, now);
  if (difference) {
    const seen_at = site.principals.seenAt(key, settingsOf);
    yield { key, subject: 'link', seen_at, principal: describePrincipal(after), ...place, ...difference };
  }
  for (const member of memberChanges(site, key)) yield { ...member, subject: 'link_member', ...place };
}

/** By login, since someone who was only invited gets another key on first use. */
function* memberChanges({ principals }: SiteHistory, groupKey: string) {
  const membersAt = (end: End) =>
    new Map(
      (principals.at(end, groupKey)?.member_keys ?? [])
        .flatMap((key) => principals.at(end, key) ?? [])
        .map((member) => [member.login.toLowerCase(), member]),
    );
  const [before, after] = [membersAt('from'), membersAt('to')];
  for (const [login, member] of new Map([...before, ...after])) {
    if (before.has(login) === after.has(login)) continue;
    yield {
      key: `${groupKey} ${member.key}`,
      seen_at: principals.seenAt(groupKey, (group) => Boolean(group?.member_keys.includes(member.key))),
      principal: describePrincipal(member),
      ...presence(after.has(login)),
    };
  }
}
