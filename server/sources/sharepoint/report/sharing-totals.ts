import { sum } from '@/server/collections';
import type { LinkAudience } from '../vocabulary';
import type { SiteExposure } from './load-exposure';

const linksFor = ({ links }: SiteExposure, audience: LinkAudience) =>
  links.find((each) => each.audience === audience)?.count ?? 0;

/** One customer's sites, added up. A guest is counted once, however many sites let them in. */
export function totalsOf(customer: string, sites: SiteExposure[]) {
  const visits = sites.flatMap(({ guests }) => guests);
  return {
    links: sites.flatMap(({ links }) => links),
    guests: [...Map.groupBy(visits, ({ login }) => login).values()].flatMap(([guest, ...others]) =>
      guest ? { ...guest, customer, sites: others.length + 1 } : [],
    ),
    sites: sites.map((site) => ({
      customer,
      name: site.title || site.url,
      everyone: site.everyone,
      anyoneLinks: linksFor(site, 'anyone'),
      organisationLinks: linksFor(site, 'organization'),
      guests: site.guests.length,
    })),
  };
}

export type Totals = ReturnType<typeof totalsOf>;
type Site = Totals['sites'][number];

export function addLinks(links: Totals['links'], audience: LinkAudience) {
  const some = links.filter((each) => each.audience === audience);
  const totalOf = (field: 'count' | 'editing' | 'lasting') => sum(some.map((each) => each[field]));
  return { count: totalOf('count'), editing: totalOf('editing'), lasting: totalOf('lasting') };
}

const BREADTH = { whole: 2, parts: 1 };
const breadthOf = ({ everyone }: Site) => (everyone ? BREADTH[everyone] : 0);

export const isExposed = (site: Site) => breadthOf(site) + site.anyoneLinks + site.organisationLinks + site.guests > 0;

export const mostExposedFirst = (a: Site, b: Site) =>
  b.anyoneLinks - a.anyoneLinks ||
  breadthOf(b) - breadthOf(a) ||
  b.guests - a.guests ||
  b.organisationLinks - a.organisationLinks;
