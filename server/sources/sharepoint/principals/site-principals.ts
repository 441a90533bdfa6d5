import { mapConcurrently } from '@/server/collections';
import type { GroupWithUsers, Person, User } from '../answers';
import type { Grantee } from '../deviations/risk';
import type { Directory } from '../directory/directory';
import { kindOfClaim, parseDirectoryClaim, parseLinkName } from './claims';
import { MemberCounter } from './member-counter';
import { principalsWithin, type Roster } from './members';
import { newPrincipal, type Principal } from './principal';

const GROUPS_AT_ONCE = 4;

/** The users, groups and links of one site collection. Their numbers mean nothing outside it. */
export class SitePrincipals implements Roster {
  private readonly byKey = new Map<string, Principal>();
  private readonly byLogin = new Map<string, Principal>();
  private readonly linksByItem = new Map<string, Principal[]>();
  private readonly counter = new MemberCounter(this);
  private readonly grantees = new Map<string, Grantee>();

  constructor(private readonly directory: Directory) {}

  get all() {
    return [...this.byKey.values()];
  }

  principal(key: string) {
    return this.byKey.get(key);
  }

  directoryMembers(group: Principal) {
    return this.directory.members(group);
  }

  linksNamedAfter(itemUniqueId: string | null) {
    return (itemUniqueId && this.linksByItem.get(itemUniqueId)) || [];
  }

  /** Principals that are known already stay as they are, so that one scan sees each in one way. */
  learn(users: User[], groups: GroupWithUsers[]) {
    for (const user of users) this.learnUser(user);
    for (const { Id, LoginName, Title, Users } of groups) {
      if (this.byKey.has(String(Id))) continue;
      const link = parseLinkName(LoginName);
      const group = this.add(newPrincipal(String(Id), link ? 'link' : 'site_group', LoginName, Title));
      group.member_keys = Users.map((user) => this.learnUser(user).key).sort();
      if (link) this.linksByItem.set(link.itemUniqueId, [...this.linksNamedAfter(link.itemUniqueId), group]);
    }
  }

  /** Someone named on a link. An invitee who never opened it may be unknown to the site. */
  learnPerson({ loginName, name, email, isExternal }: Person): Principal {
    const login = loginName ?? email ?? name ?? 'unknown';
    const known = this.byLogin.get(login.toLowerCase());
    if (known) return known;
    const kind = kindOfClaim(login, isExternal);
    return this.add({ ...newPrincipal(`invited:${login.toLowerCase()}`, kind, login, name ?? email), email });
  }

  /** A member of a link, as an earlier read stored them. The site may have come to know them since. */
  learnInvitee({ key, kind, login, name, email }: Principal): Principal {
    const known = this.byKey.get(key) ?? this.byLogin.get(login.toLowerCase());
    return known ?? this.add({ ...newPrincipal(key, kind, login, name), email });
  }

  /** For a grant to a number that the site does not list. The grant is still shown. */
  learnUnknown(key: string) {
    return this.add(newPrincipal(key, 'unknown', `unknown:${key}`, `Unknown principal ${key}`));
  }

  /** Finds out whom these principals reach. Links must have their details by now. */
  async resolve(keys: Iterable<string>) {
    const unresolved = [...new Set(keys)].filter((key) => !this.grantees.has(key)).map((key) => this.existing(key));
    const within = new Set(unresolved.flatMap((principal) => principalsWithin(principal, this)));
    await mapConcurrently([...within], GROUPS_AT_ONCE, async (principal) => {
      const claim = principal.directory_state === null && parseDirectoryClaim(principal.login);
      if (claim) Object.assign(principal, await this.directory.expand(claim));
    });
    for (const principal of unresolved) {
      const { reachesWidely, ...counts } = await this.counter.count(principal);
      Object.assign(principal, counts);
      this.grantees.set(principal.key, { kind: principal.kind, link: principal.link, reachesWidely });
    }
  }

  /** A principal that has been resolved. */
  resolved(key: string): { principal: Principal; grantee: Grantee } {
    const grantee = this.grantees.get(key);
    if (!grantee) throw new Error(`Principal ${key} has not been resolved.`);
    return { principal: this.existing(key), grantee };
  }

  private existing(key: string) {
    const principal = this.byKey.get(key);
    if (!principal) throw new Error(`Principal ${key} is not known.`);
    return principal;
  }

  private learnUser(user: User) {
    const key = String(user.Id);
    const kind = kindOfClaim(user.LoginName, user.IsShareByEmailGuestUser || user.IsEmailAuthenticationGuestUser);
    return (
      this.byKey.get(key) ??
      this.add({
        ...newPrincipal(key, kind, user.LoginName, user.Title),
        email: user.Email,
        is_admin: user.IsSiteAdmin,
      })
    );
  }

  private add(principal: Principal) {
    this.byKey.set(principal.key, principal);
    this.byLogin.set(principal.login.toLowerCase(), principal);
    return principal;
  }
}
