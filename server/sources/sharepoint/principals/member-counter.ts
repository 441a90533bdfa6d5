import { setImmediate as yieldToTimers } from 'node:timers/promises';
import type { Member } from '../results/schemas';
import type { PrincipalKind } from '../vocabulary';
import { membersOf, principalsWithin, type Roster } from './members';
import { isDirectoryGroup, type Principal } from './principal';

const WIDE_KINDS = new Set<PrincipalKind>(['guest', 'anonymous', 'everyone', 'everyone_except_external']);
const MAX_LOGINS_KEPT = 200_000;

type Counted = Pick<Member, 'kind' | 'state'>;

const tally = (members: Counted[]) => ({
  users: members.filter(({ kind }) => kind === 'user').length,
  guests: members.filter(({ kind }) => kind === 'guest').length,
  wide: members.some(({ kind }) => WIDE_KINDS.has(kind)),
  doubtful: members.some(({ kind, state }) => state === 'unread' || kind === 'unknown'),
});

/** Counts whom principals reach. A thousand links to one large group go through its members once. */
export class MemberCounter {
  private readonly byGroups = new Map<string, ReturnType<typeof tally> & { logins: Set<string | null> }>();
  private loginsKept = 0;

  constructor(private readonly roster: Roster) {}

  async count(principal: Principal) {
    const within = principalsWithin(principal, this.roster);
    const groups = await this.countGroups(principal, within.filter(isDirectoryGroup));
    const others = within.filter((each) => !isDirectoryGroup(each) && !groups.logins.has(each.login.toLowerCase()));
    const direct = tally(others.map(({ kind }) => ({ kind, state: 'read' })));
    return {
      reachesWidely: groups.wide || direct.wide,
      people_count: groups.users + groups.guests + direct.users + direct.guests,
      guest_count: groups.guests + direct.guests,
      members_complete: !groups.doubtful && !direct.doubtful && !principal.link?.problem,
    };
  }

  private async countGroups(holder: Principal, groups: Principal[]) {
    const member_keys = groups.map(({ key }) => key).sort();
    const known = this.byGroups.get(member_keys.join());
    if (known) return known;

    // Members may all come from memory. Without this, a long run of them would hold up the job's heartbeat.
    await yieldToTimers();
    const members = await membersOf({ ...holder, kind: 'site_group', member_keys }, this.roster);
    this.loginsKept += members.length;
    if (this.loginsKept > MAX_LOGINS_KEPT) {
      this.byGroups.clear();
      this.loginsKept = members.length;
    }
    const counted = { ...tally(members), logins: new Set(members.map(({ login }) => login)) };
    this.byGroups.set(member_keys.join(), counted);
    return counted;
  }
}
