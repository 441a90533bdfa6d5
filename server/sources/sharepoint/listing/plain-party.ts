import type { Party } from '@/server/reports/html/listing/listing';
import type { Mark } from '@/server/reports/html/parts';
import type { Words } from '@/server/reports/words';
import type { ListedPrincipal } from './load-principals';
import { warning } from './wording';

type Named = Pick<ListedPrincipal, 'kind' | 'name' | 'email' | 'user' | 'standing'>;

/** A person, a claim, an app or a group, without what is in it. */
export function plainParty({ kind, name, email, user, standing }: Named, { t }: Words): Party {
  const marks: Mark[] = [];
  if (kind === 'guest') marks.push({ text: t('html.marks.guest'), tone: 'external' });
  if (kind === 'unknown') marks.push(warning(t('html.marks.unknown')));
  if (standing === 'disabled' || standing === 'deleted') marks.push(warning(t(`html.marks.${standing}`)));

  const isNamed = kind === 'user' || kind === 'guest' || kind === 'unknown' || kind === 'link';
  const detail = isNamed ? (email ?? user) : t(`html.sharepoint.kinds.${kind}`);
  return { name, detail: detail === name ? null : detail, marks };
}
