// What happens to files, folders and their permissions. `findPlace` says how an address is written.
import { guidOf } from '../../model/ids';
import { removeGrant, removeLink, resetInheritance, subtree } from '../../model/permission-edits';
import type { Grant, LinkFile } from '../../tenant-file';
import type { LinkShare } from '../content';
import { findPlace, only, principalOf } from './find';
import type { Edit } from './story';

const sameGrant = (a: Grant, b: Grant) => a[0] === b[0] && a[1] === b[1];

/** Breaks inheritance if need be. Sharing a folder also reaches the unique items in it. */
export const share =
  (address: string, ...shares: (Grant | LinkShare)[]): Edit =>
  ({ file }) => {
    const { place, above } = findPlace(file, address);
    place.grants ??= above.find(({ grants }) => grants)?.grants;

    const addLink = ({ link, role }: LinkShare): Grant => {
      const trail = [place, ...above].map(({ id, path }) => String(id ?? path));
      const id = guidOf(file.tenantId, ...trail, link.kind, link.audience);
      const members = link.members?.map((name) => principalOf(file, name));
      place.links = [...(place.links ?? []), { ...link, id, members }];
      return [`link:${id}`, role];
    };
    for (const one of shares) {
      const grant: Grant = Array.isArray(one) ? [principalOf(file, one[0]), one[1]] : addLink(one);
      for (const node of place.id === undefined ? [place] : subtree(place)) {
        node.grants &&= [...node.grants.filter((held) => !sameGrant(held, grant)), grant];
      }
    }
  };

export const revoke =
  (address: string, [name, role]: Grant): Edit =>
  ({ file }) => {
    const { place } = findPlace(file, address);
    const held = place.grants?.filter((grant) => sameGrant(grant, [principalOf(file, name), role]));
    removeGrant(place, only(held, `${name} on ${address}`));
  };

export const unlink =
  (address: string, audience: LinkFile['audience']): Edit =>
  ({ file }) => {
    const { place } = findPlace(file, address);
    const links = place.links?.filter((link) => link.audience === audience);
    removeLink(place, only(links, `the link on ${address}`).id);
  };

export const inherit =
  (address: string): Edit =>
  ({ file }) =>
    resetInheritance(findPlace(file, address).place);

/** Puts a new file in a library or a folder, and shares it. */
export const upload =
  (address: string, name: string, ...shares: (Grant | LinkShare)[]): Edit =>
  (draft) => {
    const { place } = findPlace(draft.file, address);
    place.items = [...(place.items ?? []), { id: draft.nextItemId++, name }];
    if (shares.length > 0) share(`${address} > ${name}`, ...shares)(draft);
  };

export const rename =
  (address: string, name: string): Edit =>
  ({ file }) => {
    findPlace(file, address).place.name = name;
  };

export const discard =
  (address: string): Edit =>
  ({ file }) => {
    const { place, above } = findPlace(file, address);
    const parent = only(above.slice(0, 1), `what holds ${address}`);
    parent.items = parent.items?.filter((item) => item !== place);
  };
