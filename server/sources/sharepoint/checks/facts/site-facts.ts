import type { Fact } from '@/server/facts/fact-tables';
import type { Survivors } from '@/server/scans/source';
import { canManagePermissions } from '../../deviations/roles';
import { type DirectoryMember, principalsWithin } from '../../principals/members';
import { isDirectoryGroup, type Principal } from '../../principals/principal';
import type { StoredObject } from '../../stored-facts';
import type { PrincipalKind } from '../../vocabulary';

export type AccountState = 'enabled' | 'disabled' | 'deleted' | 'unknown';

/** All that is stored of one site, as the checks see it. */
export interface SiteFacts {
  root: StoredObject;
  objects: ReadonlyMap<string, StoredObject & { stale: boolean }>;
  /** By address in lower case. */
  objectsByUrl: ReadonlyMap<string, StoredObject>;
  deviations: (Fact<'sharepoint_deviations'> & { stale: boolean })[];
  principal(key: string): Principal | undefined;
  admins: Principal[];
  role(id: number): { name: string; mask: bigint } | undefined;
  /** Flat, through any nesting. Empty for what is no directory group. */
  directoryMembers(group: Principal): DirectoryMember[];
  /** What Entra says of the account behind a user or guest of the site. */
  accountState(principal: Principal): AccountState;
  /** Whether the tenant's users could not be read this time. */
  accountsUnread: boolean;
  /** Whether some link may reach people who are not among its members here. */
  linksUnread: boolean;
  /** Whether facts of this scope lie behind a gap. */
  isUnread(scope: string): boolean;
  survivors: Survivors;
}

export interface Person {
  /** In lower case. */
  login: string;
  name: string;
  kind: PrincipalKind;
  state: AccountState;
}

/** Those who run the site: its administrators, and whoever may manage permissions at its root. */
export function ownersOf(facts: SiteFacts): { principal: Principal; as: 'admin' | 'owner' }[] {
  const managing = (facts.root.grants ?? []).filter(({ role }) => canManagePermissions(facts.role(role)?.mask ?? 0n));
  return [
    ...facts.admins.map((principal) => ({ principal, as: 'admin' as const })),
    ...managing
      .flatMap((grant) => facts.principal(grant.principal) ?? [])
      .map((principal) => ({ principal, as: 'owner' as const })),
  ];
}

/** Everyone that a principal reaches by name or by claim. One person may come more than once. */
export function peopleIn(facts: SiteFacts, start: Principal): Person[] {
  return principalsWithin(start, facts).flatMap((principal): Person[] => {
    const { login, name, kind } = principal;
    if (kind === 'site_group' || kind === 'link') return [];
    if (!isDirectoryGroup(principal))
      return [{ login: login.toLowerCase(), name, kind, state: facts.accountState(principal) }];
    return facts.directoryMembers(principal).map((member) => ({
      login: member.login ?? member.key,
      name: member.name,
      kind: member.kind,
      state: member.enabled === null ? 'unknown' : member.enabled ? 'enabled' : 'disabled',
    }));
  });
}

export const hasUnreadMembers = (facts: SiteFacts, start: Principal) =>
  principalsWithin(start, facts).some(
    ({ kind, directory_state }) => directory_state === 'unread' || kind === 'unknown',
  );

export const isHuman = ({ kind }: { kind: PrincipalKind }) => kind === 'user' || kind === 'guest';

export const isEveryone = ({ kind }: { kind: PrincipalKind }) =>
  kind === 'everyone' || kind === 'everyone_except_external';
