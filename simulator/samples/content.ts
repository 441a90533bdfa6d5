// Samples say what was shared with whom. This works out the whole lists of grants that a tenant file needs.
import { guidOf } from '../model/ids';
import type { Grant, ItemFile, LinkFile, ListFile } from '../tenant-file';

export interface LinkShare {
  link: Omit<LinkFile, 'id'>;
  role: string;
}

/** Drops what would be inherited, but for those who have full control. */
export const OWNERS_ONLY = 'owners only';

export type Share = Grant | LinkShare | typeof OWNERS_ONLY;

export interface Entry {
  name: string;
  shares: Share[];
  children?: Entry[];
}

export interface ListDraft extends Omit<ListFile, 'grants' | 'items'> {
  shares?: Share[];
  entries?: Entry[];
}

export const file = (name: string, ...shares: Share[]): Entry => ({ name, shares });
export const folder = (name: string, shares: Share[], children: Entry[] = []): Entry => ({ name, shares, children });

export const reads = (principal: string): Grant => [principal, 'Read'];
export const edits = (principal: string): Grant => [principal, 'Contribute'];
export const manages = (principal: string): Grant => [principal, 'Full Control'];

type Right = 'View' | 'Edit';
type LinkOptions = Pick<LinkFile, 'expires' | 'password'>;

const linkShare = (right: Right, link: LinkShare['link']): LinkShare => ({
  link,
  role: right === 'View' ? 'Read' : 'Contribute',
});

export const anyoneLink = (right: Right, options?: LinkOptions) =>
  linkShare(right, { kind: options?.password ? 'Flexible' : `Anonymous${right}`, audience: 'anyone', ...options });

export const organisationLink = (right: Right, kind?: 'Flexible') =>
  linkShare(right, { kind: kind ?? `Organization${right}`, audience: 'organization' });

export const peopleLink = (right: Right, ...members: string[]) =>
  linkShare(right, { kind: 'Flexible', audience: 'people', members });

/** `place` is any text that tells this object from every other. It seeds the ids of the object's links. */
export function applyShares(inherited: Grant[], shares: Share[], place: string) {
  if (shares.length === 0) return {};
  const grants = inherited.filter(([, role]) => role === 'Full Control' || !shares.includes(OWNERS_ONLY));
  const links: LinkFile[] = [];
  for (const share of shares) {
    if (share === OWNERS_ONLY) continue;
    if (Array.isArray(share)) {
      grants.push(share);
    } else {
      const id = guidOf(place, 'link', String(links.length));
      links.push({ id, ...share.link });
      grants.push([`link:${id}`, share.role]);
    }
  }
  return { grants, links };
}

export function writeList(
  { shares = [], entries = [], ...list }: ListDraft,
  inherited: Grant[],
  web: string,
): ListFile {
  const place = `${web}/${list.path}`;
  let lastId = 0;
  const writeItems = (siblings: Entry[], above: Grant[]): ItemFile[] =>
    siblings.map(({ name, shares: own, children }) => {
      const id = ++lastId;
      const sharing = applyShares(above, own, `${place}/${id}`);
      return { id, name, ...sharing, items: children && writeItems(children, sharing.grants ?? above) };
    });

  const { grants } = applyShares(inherited, shares, place);
  return { ...list, grants, items: writeItems(entries, grants ?? inherited) };
}
