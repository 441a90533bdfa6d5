import { now } from '@/server/clock';
import type { WebContents } from '../collect/collect-web';
import { apiPathOf, type ListObject, type SiteObject } from '../collect/site-object';
import type { Grant, SiteRoles } from '../deviations/roles';
import type { Principal } from '../principals/principal';
import type { SitePrincipals } from '../principals/site-principals';
import type { StoredObject } from '../stored-facts';
import type { SiteChanges } from './changes';
import type { EarlierRead } from './earlier-read';

/**
 * Stands in for SharePoint wherever the change log gives no reason to ask it. What it hands out is judged like anything
 * that was just read, which is why a rescan and a full scan agree.
 */
export class Recollection {
  constructor(
    readonly earlier: EarlierRead,
    readonly changes: SiteChanges,
    private readonly storedPrincipals: ReadonlyMap<string, Principal>,
    private readonly roles: SiteRoles,
    private readonly principals: SitePrincipals,
  ) {}

  /** Undefined if it must be read again: some removal may have reached it without a record of its own. */
  object(stored: StoredObject): SiteObject | undefined {
    const { key, scope, type, url, title, web_id, list_id, item_id, unique_id } = stored;
    if (this.changes.revokedAbove(scope)) return undefined;
    const grants: Grant[] = [];
    for (const { principal: principalKey, role: roleId } of stored.grants ?? []) {
      const role = this.roles.withId(roleId);
      if (!role || !this.stillHolds(principalKey)) return undefined;
      grants.push({ principalKey, role });
    }
    const ids = { webId: web_id, listId: list_id, itemId: item_id, uniqueId: unique_id };
    return { key, scope, type, url, title, ...ids, grants: stored.grants && grants };
  }

  /** A subsite of which nothing was logged, with its lists and subsites. */
  web(webId: string, url: string): WebContents | undefined {
    const stored = this.earlier.container(`web:${webId}`);
    const web = stored?.url === url && !this.changes.touchesWeb(webId) && this.object(stored);
    if (!stored || !web) return undefined;
    const lists = this.earlier.listsOf(stored).map(
      (list): ListObject => ({
        ...web,
        key: list.key,
        scope: list.scope,
        type: list.type,
        url: list.url,
        title: list.title,
        listId: String(list.list_id),
        grants: null,
        isUnique: list.grants !== null,
        itemCount: 0,
      }),
    );
    const subwebs = this.earlier.subwebsOf(stored).map((subweb) => ({
      Id: subweb.web_id,
      ServerRelativeUrl: subweb.url.slice(new URL(subweb.url).origin.length),
    }));
    return { web, lists, subwebs };
  }

  /** Gives a link the details that it had, if nothing suggests that they have changed. */
  restoreLink(link: Principal, holder: SiteObject, webUrl: string) {
    const stored = this.storedPrincipals.get(link.key);
    const path = apiPathOf(holder);
    if (stored?.link?.holder.path !== path || stored.login !== link.login) return;
    if (this.changes.names(holder) || this.changes.groups.has(link.key)) return;

    // The group lists only some of a link's members. The rest came with its details.
    const members = stored.member_keys.map((key) => this.storedPrincipals.get(key));
    const isCurrent = (member?: Principal): member is Principal =>
      member !== undefined && (member.key.startsWith('invited:') || this.stillHolds(member.key));
    if (!members.every(isCurrent) || link.member_keys.some((key) => !stored.member_keys.includes(key))) return;

    link.member_keys = [...new Set(members.map((member) => this.principals.learnInvitee(member).key))].sort();
    const { expires_at } = stored.link;
    const expired = expires_at !== null && new Date(expires_at) <= now();
    link.link = { ...stored.link, holder: { web_url: webUrl, path }, expired };
    link.scope = holder.scope;
  }

  private stillHolds(key: string) {
    const principal = this.principals.principal(key);
    if (!principal || this.changes.deletedUsers.has(key)) return false;
    return principal.kind !== 'link' || !this.changes.groups.has(key);
  }
}
