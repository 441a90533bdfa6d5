import type { GroupSpec, TenantSpec, UserSpec } from '../tenant-file';
import { defined } from './defined';
import { guidOf } from './ids';
import { splitReference } from './principal-reference';

export interface DirectoryUser extends UserSpec {
  type: 'user';
  id: string;
  mail: string;
  isGuest: boolean;
}

export interface DirectoryGroup extends GroupSpec {
  type: 'group';
  mail: string | null;
}

export type DirectoryObject = DirectoryUser | DirectoryGroup;

/** A tenant's users, groups and directory roles. Deleted ones are kept, because SharePoint goes on naming them. */
export class Directory {
  readonly #users = new Map<string, DirectoryUser>();
  readonly #groups = new Map<string, DirectoryGroup>();

  constructor({ tenantId, domain, users, groups }: TenantSpec) {
    for (const user of users) {
      const id = guidOf(tenantId, 'user', user.upn);
      const isGuest = /#ext#/i.test(user.upn);
      this.#users.set(user.upn, { ...user, type: 'user', id, isGuest, mail: isGuest ? homeAddress(user) : user.upn });
    }
    for (const group of groups) {
      const alias = group.name.toLowerCase().replace(/[^a-z0-9]/g, '');
      const mail = group.kind === 'm365' ? `${alias}@${domain}.onmicrosoft.com` : null;
      this.#groups.set(group.id.toLowerCase(), { ...group, type: 'group', mail });
    }
  }

  /** Those that have not been deleted. */
  get users(): DirectoryUser[] {
    return [...this.#users.values()].filter(({ deleted }) => !deleted);
  }

  /** Those that have not been deleted, directory roles included. */
  get groups(): DirectoryGroup[] {
    return [...this.#groups.values()].filter(({ deleted }) => !deleted);
  }

  user(upn: string): DirectoryUser {
    return defined(this.#users.get(upn), upn);
  }

  findGroup(id: string): DirectoryGroup | undefined {
    return this.#groups.get(id.toLowerCase());
  }

  group(id: string): DirectoryGroup {
    return defined(this.findGroup(id), `Group ${id}`);
  }

  /** The users and groups behind a list of members or owners, each once, without deleted ones. */
  resolve(references: string[]): DirectoryObject[] {
    return [...new Set(references)]
      .map(splitReference)
      .map(({ kind, key }) => (kind === 'user' ? this.user(key) : this.group(key)))
      .filter(({ deleted }) => !deleted);
  }

  transitiveMembers(group: DirectoryGroup): DirectoryObject[] {
    // Iterating a Set visits what is added meanwhile, and visits nothing twice, so a cycle ends by itself.
    const found = new Set<DirectoryObject>([group]);
    for (const object of found) {
      if (object.type === 'group') for (const member of this.resolve(object.members)) found.add(member);
    }
    found.delete(group);
    return [...found];
  }
}

/** `ann_partner.example#EXT#@contoso.onmicrosoft.com` was invited as `ann@partner.example`. */
const homeAddress = ({ upn }: UserSpec) => upn.replace(/#ext#.*/i, '').replace(/_([^_]*)$/, '@$1');
