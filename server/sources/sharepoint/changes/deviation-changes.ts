import { RISKS } from '@/server/scans/vocabulary';
import { ancestorsOf } from '../deviations/finder';
import type { ObjectType } from '../vocabulary';
import { type Draft, describePrincipal, differing, linkOf } from './change';
import type { End, Row } from './history';
import type { State } from './schemas';
import { grantsOf, type SiteHistory } from './site-history';

type Deviation = Row<'sharepoint_deviations'>;

export const objectOf = ({ object_url, object_type }: Deviation) => ({
  url: object_url,
  type: object_type as ObjectType,
});

const stateOf = ({ role_name, risk }: Deviation): State => ({ role: role_name, risk });

/** A deviation behind a gap is carried over as it was, so only one that was read to be gone is missing at the end. */
export class DeviationChanges {
  private readonly objectsByUrl: Record<End, Map<string, Row<'sharepoint_objects'>>>;

  constructor(
    private readonly site: SiteHistory,
    private readonly siteUrls: Record<End, string>,
  ) {
    const byUrl = (end: End) => new Map(site.objects.all(end).map((object) => [object.url.toLowerCase(), object]));
    this.objectsByUrl = { from: byUrl('from'), to: byUrl('to') };
  }

  *all(): Generator<Draft | undefined> {
    const differences = this.site.deviations.differences();
    const byGrantee = Map.groupBy(differences, ({ latest }) => `${latest.object_key}|${latest.principal_key}`);
    for (const grants of byGrantee.values()) {
      const ended = grants.flatMap(({ before, after }) => (before && !after ? before : []));
      const begun = grants.flatMap(({ before, after }) => (after && !before ? after : []));
      for (const { before, after } of grants) if (before && after) yield this.changed(before, after);

      const [[old], [successor]] = [ended, begun];
      if (old && successor && ended.length + begun.length === 2) yield this.changed(old, successor);
      else yield* [...ended.map((each) => this.ended(each)), ...begun.map((each) => this.begun(each))];
    }
  }

  private begun(deviation: Deviation): Draft {
    const draft = { ...this.describe(deviation), before: null, after: stateOf(deviation) };
    const through = this.widerGrant('from', deviation);
    if (through) return { ...draft, kind: 'uncovered', before: { through } };
    const wasUnread = this.site.unreadScopes.some((scope) => deviation.scope.startsWith(scope));
    return { ...draft, note: wasUnread ? 'unread_before' : null };
  }

  private ended(deviation: Deviation): Draft | undefined {
    const { objects, principals, resolutions, span } = this.site;
    // A link that shows in no role assignment is known only by its details.
    if (linkOf(principals.at('to', deviation.principal_key))?.problem) return undefined;

    const draft = { ...this.describe(deviation), before: stateOf(deviation), after: null };
    // Of an item that inherits again there is no fact. Only the scan that saw it go knew whether it still exists.
    const resolution = objects.at('to', deviation.object_key) ? undefined : resolutions.get(deviation.key);
    if (resolution === 'object_deleted') return { ...draft, note: 'object_deleted' };
    const through = this.widerGrant('to', deviation);
    if (through) return { ...draft, kind: 'swallowed', after: { through } };
    const movedUnderOne = resolution === 'swallowed' && deviation.until_version === span.to;
    return movedUnderOne ? { ...draft, kind: 'swallowed', after: {} } : draft;
  }

  private changed(before: Deviation, after: Deviation): Draft | undefined {
    const moved = this.addressAt('to', before, 'from') !== after.object_url;
    const riskKnown = this.isRiskComparable(before, after);
    const aspects = (deviation: Deviation): State => ({
      ...(moved && { url: deviation.object_url }),
      role: deviation.role_name,
      ...(riskKnown && { risk: deviation.risk }),
    });
    const difference = differing(aspects(before), aspects(after));
    const seen_at = this.site.deviations.seenAt(after.key, (deviation) => deviation && aspects(deviation));
    return difference && { ...this.describe(after), ...difference, seen_at };
  }

  /** A risk that seems to fall because members or link details went unread has not changed, as far as anyone knows. */
  private isRiskComparable(before: Deviation, after: Deviation) {
    const [then, now] = [
      this.site.principals.at('from', before.principal_key),
      this.site.principals.at('to', after.principal_key),
    ];
    if (linkOf(now)?.problem) return false;
    const fell = RISKS.indexOf(after.risk) > RISKS.indexOf(before.risk);
    return !fell || (now?.members_complete !== false && !linkOf(then)?.problem);
  }

  /** Where the grant is that gives the deviation's principal the same rights on its object at the other end. */
  private widerGrant(end: End, deviation: Deviation) {
    const { objects, roles } = this.site;
    const url =
      objects.at(end, deviation.object_key)?.url ?? this.addressAt(end, deviation, end === 'to' ? 'from' : 'to');
    const path = url.toLowerCase();
    const holders = [path, ...ancestorsOf(path)]
      .flatMap((each) => this.objectsByUrl[end].get(each) ?? [])
      .filter(({ grants }) => grants);
    const covers = (holder: Row<'sharepoint_objects'>) => {
      const rights = grantsOf(holder)
        .filter(({ principal }) => principal === deviation.principal_key)
        .reduce((mask, { role }) => mask | BigInt(roles.at(end, String(role))?.mask ?? 0), 0n);
      return (BigInt(deviation.role_mask) & ~rights) === 0n;
    };
    // The nearest object with grants of its own decides. The highest that agrees is the one to name.
    return holders[0] && covers(holders[0]) ? holders.findLast(covers)?.url : undefined;
  }

  /** A site's new address moves nothing within it. */
  private addressAt(end: End, { object_url }: Deviation, seenAt: End) {
    return this.siteUrls[end] + object_url.slice(this.siteUrls[seenAt].length);
  }

  private describe(deviation: Deviation) {
    const { key, principal_key, principal_name: name, principal_login: login, risk } = deviation;
    const { principals, deviations } = this.site;
    const principal = principals.at('to', principal_key) ?? principals.at('from', principal_key);
    return {
      key,
      subject: 'deviation',
      seen_at: deviations.seenAt(key),
      object: objectOf(deviation),
      principal: principal ? describePrincipal(principal) : { name, login, kind: 'unknown', link_audience: null },
      risk,
    } satisfies Partial<Draft>;
  }
}
