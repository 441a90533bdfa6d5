import type { Deviation } from '../deviations/finder';
import { readPrincipals } from '../principals/read-principals';
import { readLinks } from './read-links';
import type { SiteObject } from './site-object';
import type { SiteScan } from './site-scan';

export interface Judged {
  objects: SiteObject[];
  deviations: Deviation<SiteObject>[];
}

const granteesOf = (objects: SiteObject[]) =>
  new Set(objects.flatMap(({ grants }) => grants?.map(({ principalKey }) => principalKey) ?? []));

/** Finds out whom the grants on these objects of one web reach, and which of them go beyond the root. */
export async function judgeObjects(scan: SiteScan, web: SiteObject, objects: SiteObject[]): Promise<Judged> {
  await learnNewcomers(scan, web, granteesOf(objects));
  await readLinks(scan, web, objects);
  await scan.principals.resolve(granteesOf(objects));
  scan.progress.unique_objects += objects.filter(({ type, grants }) => grants && type !== 'site').length;
  return { objects, deviations: scan.finder.judge(objects) };
}

/** Something shared while the scan runs brings a principal that was not there when the site's were read. */
async function learnNewcomers({ sharepoint, siteUrl, principals, gaps }: SiteScan, web: SiteObject, keys: Set<string>) {
  const unknown = () => [...keys].filter((key) => !principals.principal(key));
  if (unknown().length === 0) return;
  const failure = await readPrincipals(sharepoint, siteUrl, principals).catch((error) => gaps.tolerate(error));
  for (const key of unknown()) {
    principals.learnUnknown(key);
    gaps.note(
      { url: web.url },
      'A grant is to someone who could not be named.',
      failure?.message ?? 'The site does not list them.',
    );
  }
}
