import { excerpt, type Impact } from '@/server/fixes/schemas';
import type { SiteFacts } from '../checks/facts/site-facts';
import type { StoredGrant, StoredObject } from '../stored-facts';
import { compareAccess, unreadAmong, widerGrants } from './access';
import { type SiteModel, sameGrant } from './site-model';
import { grantText, someOf } from './wording';

/** The preview of one object. `site` is as the items before this object leave it. */

export interface Subject {
  object: StoredObject;
  /** The grants that the findings name. */
  targets: StoredGrant[];
  /** Why its stored facts may be out of date, if they may. */
  outdated: string[];
}

type SideEffects = Partial<Record<Impact['side_effects'][number]['kind'], string[]>>;

const without = (grants: StoredGrant[], others: StoredGrant[]) =>
  grants.filter((grant) => !others.some((other) => sameGrant(grant, other)));

const textsOf = (facts: SiteFacts, grants: StoredGrant[]) =>
  grants.map(({ principal, role }) =>
    grantText(facts.principal(principal), principal, facts.role(role)?.name ?? `Role ${role}`),
  );

const holding = (objects: StoredObject[], matches: (grant: StoredGrant) => boolean) =>
  objects.filter(({ grants }) => grants?.some(matches)).map(({ url }) => url);

function impactOf(facts: SiteFacts, { object, outdated }: Subject, after: StoredGrant[], effects: SideEffects): Impact {
  const before = object.grants ?? [];
  const { loses, keeps, gains } = compareAccess(facts, before, after);
  const admins = facts.admins.map(({ key }) => ({ principal: key }));
  const unread = unreadAmong(facts, [...before, ...after, ...admins]);
  return {
    loses: excerpt(loses),
    keeps: excerpt(keeps),
    gains: excerpt(gains),
    widens: gains.length > 0 ? 'yes' : 'no',
    side_effects: Object.entries(effects)
      .filter(([, entries]) => entries.length > 0)
      .map(([kind, entries]) => ({ kind: kind as keyof SideEffects, ...excerpt(entries) })),
    doubts: [
      ...outdated,
      ...(unread.length > 0
        ? [`Not everyone in ${someOf(unread)} could be read, so these lists may miss people.`]
        : []),
    ],
  };
}

/** Taking grants away gives nobody anything, however little is known. */
export function impactOfRemoval(site: SiteModel, subject: Subject): Impact {
  const { object, targets } = subject;
  const goes = (grant: StoredGrant) =>
    targets.some(
      ({ principal, role }) =>
        grant.principal === principal && (grant.role === role || site.ownsLink(object, principal)),
    );
  const after = (site.grantsOf(object) ?? []).filter((grant) => !goes(grant));
  const below = site.uniqueBelow(object);
  const impact = impactOf(site.facts, subject, after, {
    also_removed: textsOf(site.facts, without((object.grants ?? []).filter(goes), targets)),
    removed_below: holding(below, goes),
  });

  const otherRoles = holding(
    below,
    (grant) => !goes(grant) && targets.some(({ principal }) => principal === grant.principal),
  );
  if (otherRoles.length > 0)
    impact.doubts.push(`SharePoint may also take their other roles away on ${someOf(otherRoles)}.`);
  return impact;
}

export function impactOfRestoring(site: SiteModel, subject: Subject): Impact {
  const { facts } = site;
  const { object, targets, outdated } = subject;
  const before = object.grants ?? [];
  const inherited = site.grantsOf(site.sourceOf(object)) ?? [];
  const lists = site.uniqueListsOf(object);
  const below = site.uniqueBelow(object);
  const dies = ({ principal }: StoredGrant) => site.ownsLink(object, principal);
  const impact = impactOf(facts, subject, inherited, {
    also_removed: textsOf(facts, without(before, [...inherited, ...targets])),
    inherited: textsOf(facts, without(inherited, before)),
    removed_below: holding(below, dies),
    kept_below: holding(below, (grant) => !dies(grant) && targets.some((target) => sameGrant(target, grant))),
    lists_reset: lists.map(({ url }) => url),
  });

  // Unread members can hide a gain from either side: in who is let in, or in who was thought to be in already.
  const mayGainThrough = (grants: StoredGrant[]) => {
    const wider = widerGrants(facts, grants, inherited);
    return wider.length > 0 ? unreadAmong(facts, [...wider, ...grants]) : [];
  };
  const onLists = lists.flatMap(({ url, grants }) => {
    const gainers = compareAccess(facts, grants ?? [], inherited).gains.map(({ name }) => name);
    const names = [...gainers, ...mayGainThrough(grants ?? [])];
    return names.length > 0 ? `If SharePoint also resets ${url}, ${someOf(names)} would gain access there.` : [];
  });
  impact.doubts.push(...onLists);
  const uncertain = outdated.length + onLists.length + mayGainThrough(before).length > 0;
  return impact.widens === 'no' && uncertain ? { ...impact, widens: 'maybe' } : impact;
}
