import type { Label } from '@/server/reports/html/listing/listing';
import type { Mark } from '@/server/reports/html/parts';
import type { Words } from '@/server/reports/words';
import { SITE_ADMIN } from '../access/rights-sql';
import { wordRole } from '../report/word-role';
import type { ObjectType } from '../vocabulary';

export const roleName = (stored: string, words: Words) =>
  stored === SITE_ADMIN.name ? words.t('html.person.routes.site_admin') : wordRole(stored, words);

export function otherRoles(all: string[], highest: string, words: Words) {
  const others = all.filter((name) => name !== highest).map((name) => roleName(name, words));
  return others.length > 0 ? words.t('html.listing.otherRoles', { roles: others.join(', ') }) : null;
}

export function someNames(names: string[], most: number, { t }: Words) {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? t('html.cut.names', { names: shown, left: names.length - most }) : shown;
}

export const warning = (text: string): Mark => ({ text, tone: 'warning' });

export const staleMarks = (stale: boolean, { t }: Words) => (stale ? [warning(t('html.marks.stale'))] : []);

interface Place {
  object_url: string;
  object_type: ObjectType | 'site';
}

/** Without the site's own address, which its heading gives. */
export const pathWithin = (siteUrl: string, url: string) =>
  url.toLowerCase().startsWith(`${siteUrl.toLowerCase()}/`) ? url.slice(siteUrl.length) : url;

export function placeLabel(siteUrl: string, { object_url, object_type }: Place, marks: Mark[], { t }: Words): Label {
  const type = t(`html.sharepoint.objects.${object_type}`);
  if (object_type === 'site') return { name: type, detail: null, marks };
  const path = pathWithin(siteUrl, object_url);
  const [folder, last] = [path.slice(0, path.lastIndexOf('/')), path.slice(path.lastIndexOf('/') + 1)];
  // A list item has no name in its address, only its number.
  const name = object_type === 'item' ? last.replace(/^(\d+)_\.000$/, '#$1') : last;
  return { name, detail: folder ? `${type} · ${folder}` : type, marks };
}
