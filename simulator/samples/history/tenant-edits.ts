// What happens to sites, people and groups.
import { documentLibrary, writeSite } from '../site';
import { findSite, only, principalOf } from './find';
import type { Edit } from './story';

interface NewSite {
  path: string;
  title: string;
  owners: string[];
  members: string[];
}

/** With the standard groups and a library of a few files. */
export const openSite =
  ({ owners, members, ...site }: NewSite): Edit =>
  ({ file }) => {
    const { domain, language = 'en' } = file;
    const principals = (names: string[]) => names.map((name) => principalOf(file, name));
    const lists = [documentLibrary(language, 60, [])];
    const draft = { ...site, owners: principals(owners), members: principals(members), lists };
    file.sites = [...(file.sites ?? []), writeSite(draft, { domain, language })];
  };

export const deleteSite =
  (title: string): Edit =>
  ({ file }) => {
    const site = findSite(file, title);
    file.sites = file.sites?.filter((other) => other !== site);
  };

export const lockSite =
  (title: string): Edit =>
  ({ file }) => {
    findSite(file, title).state = 'locked';
  };

export const makeAdmin =
  (name: string, title: string): Edit =>
  ({ file }) => {
    const site = findSite(file, title);
    site.admins = [...(site.admins ?? []), principalOf(file, name)];
  };

const changeMembers =
  (change: (members: string[], member: string) => string[]) =>
  (name: string, groupName: string): Edit =>
  ({ file }) => {
    const inDirectory = file.groups?.filter((group) => group.name === groupName) ?? [];
    const inSites = file.sites?.flatMap(({ groups = [] }) => groups).filter(({ title }) => title === groupName) ?? [];
    const group = only([...inDirectory, ...inSites], groupName);
    group.members = change(group.members ?? [], principalOf(file, name));
  };

/** A directory group or a site group. */
export const join = changeMembers((members, member) => [...members, member]);
export const leave = changeMembers((members, member) => members.filter((other) => other !== member));

const changeAccount =
  (change: { enabled: false } | { deleted: true }) =>
  (name: string): Edit =>
  ({ file }) => {
    const users = file.users?.filter((user) => user.name === name);
    Object.assign(only(users, name), change);
  };

export const disableAccount = changeAccount({ enabled: false });
export const deleteAccount = changeAccount({ deleted: true });
