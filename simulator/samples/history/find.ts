// Stories name things as people would. A name that fits nothing, or several things, is an error.
import type { Grant, ItemFile, LinkFile, SiteFile, TenantFile } from '../../tenant-file';

/** A site, a subsite, a list or an item. */
export interface Place {
  id?: number;
  path?: string;
  name?: string;
  title?: string;
  grants?: Grant[];
  links?: LinkFile[];
  webs?: Place[];
  lists?: Place[];
  items?: ItemFile[];
}

export function only<T>(matches: T[] | undefined, name: string): T {
  const [match, another] = matches ?? [];
  if (match && !another) return match;
  throw new Error(`A sample's story names "${name}", which fits ${another ? 'several things' : 'nothing'}.`);
}

export const findSite = ({ sites }: TenantFile, title: string): SiteFile =>
  only(
    sites?.filter((site) => site.title === title),
    title,
  );

/**
 * `HR > Salaries > 2026.xlsx` is a site's title, and then each time the least deep thing of that name.
 * `above` starts with the parent.
 */
export function findPlace(file: TenantFile, address: string): { place: Place; above: Place[] } {
  const [title = '', ...names] = address.split(' > ');
  let found = { place: findSite(file, title) as Place, above: [] as Place[] };
  for (const name of names) {
    const matches = [...below(found.place, found.above)].filter(({ place }) => (place.name ?? place.title) === name);
    const depth = Math.min(...matches.map(({ above }) => above.length));
    found = only(
      matches.filter(({ above }) => above.length === depth),
      address,
    );
  }
  return found;
}

function* below(parent: Place, aboveParent: Place[]): Generator<{ place: Place; above: Place[] }> {
  const above = [parent, ...aboveParent];
  for (const place of [parent.lists, parent.webs, parent.items].flatMap((children): Place[] => children ?? [])) {
    yield { place, above };
    yield* below(place, above);
  }
}

/** A user or a directory group by its name. Anything else is taken to be a principal already, such as `staff`. */
export function principalOf({ users, groups }: TenantFile, name: string): string {
  const user = users?.find((one) => one.name === name);
  const group = groups?.find((one) => one.name === name);
  return user ? `user:${user.upn}` : group ? `group:${group.id}` : name;
}
