import type { Fact } from '@/server/facts/fact-tables';
import type { Member } from '../results/schemas';
import { isDirectoryGroup, type Principal } from './principal';

export type DirectoryMember = Omit<Fact<'directory_members'>, 'scope'>;

/** Where the members of a site's principals are found, during a scan or afterwards. */
export interface Roster {
  principal(key: string): Principal | undefined;
  /** Already flat, through any nesting. */
  directoryMembers(group: Principal): Promise<DirectoryMember[]>;
}

/** The principal and all site principals inside it, each once. */
export function principalsWithin(start: Principal, roster: Pick<Roster, 'principal'>): Principal[] {
  const found = new Set([start]);
  for (const { member_keys } of found) {
    for (const key of member_keys) {
      const member = roster.principal(key);
      if (member) found.add(member);
    }
  }
  return [...found];
}

const asMember = ({ kind, login, name, email, directory_state, directory_problem }: Principal): Member => ({
  kind,
  login,
  name,
  email,
  enabled: null,
  via: null,
  state: directory_state ?? 'read',
  problem: directory_problem,
});

/** Everyone that a principal reaches, each once. Groups are opened, and appear only when deleted or unread. */
export async function membersOf(start: Principal, roster: Roster): Promise<Member[]> {
  const members = new Map<string, Member>();
  for (const principal of principalsWithin(start, roster)) {
    if (principal.kind === 'site_group' || principal.kind === 'link') continue;
    if (principal.directory_state !== 'read') members.set(principal.login.toLowerCase(), asMember(principal));
    if (!isDirectoryGroup(principal)) continue;

    for (const { key, ...member } of await roster.directoryMembers(principal)) {
      const identity = member.login ?? key;
      if (member.kind === 'directory_group' || members.has(identity)) continue;
      members.set(identity, { ...member, via: principal.name, state: 'read', problem: null });
    }
  }
  return [...members.values()];
}
