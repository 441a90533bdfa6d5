import type { Claim } from './claims';
import { defined } from './defined';
import type { Numbering } from './ids';
import { splitReference } from './principal-reference';

export interface SiteUser extends Claim {
  type: 'user';
  id: number;
  isSiteAdmin: boolean;
}

export interface SiteGroup {
  type: 'group';
  id: number;
  title: string;
  description: string | null;
  members: SiteUser[];
  /** A link's group or a Limited Access System Group. Reading its members takes full control. */
  isSystem: boolean;
}

export type Principal = SiteUser | SiteGroup;

type NewGroup = Pick<SiteGroup, 'title' | 'description' | 'isSystem'> & { members: string[] };

/** The users and groups of one site collection, which share one range of ids. */
export class Principals {
  readonly #ids: Numbering;
  readonly #claimOf: (reference: string) => Claim;
  readonly #byId = new Map<number, Principal>();

  constructor(ids: Numbering, claimOf: (reference: string) => Claim) {
    this.#ids = ids;
    this.#claimOf = claimOf;
  }

  get users(): SiteUser[] {
    return [...this.#byId.values()].filter((principal) => principal.type === 'user');
  }

  get groups(): SiteGroup[] {
    return [...this.#byId.values()].filter((principal) => principal.type === 'group');
  }

  get(id: number): Principal {
    return defined(this.#byId.get(id), `Principal ${id}`);
  }

  /** A group can be granted before it has been added: a link's group is added when its item is reached. */
  idOf(reference: string): number {
    const { kind } = splitReference(reference);
    return ['site', 'link', 'system'].includes(kind) ? this.#ids.of(reference) : this.ensureUser(reference).id;
  }

  /** As in SharePoint, a claim becomes a site user when it is first used on the site. */
  ensureUser(reference: string): SiteUser {
    const id = this.#ids.of(reference);
    const known = this.#byId.get(id);
    return known?.type === 'user' ? known : this.addUser(this.#claimOf(reference), id);
  }

  addUser(claim: Claim, id = this.#ids.of(claim.loginName)): SiteUser {
    const user: SiteUser = { ...claim, type: 'user', id, isSiteAdmin: false };
    this.#byId.set(id, user);
    return user;
  }

  addGroup(reference: string, group: NewGroup): SiteGroup {
    const id = this.#ids.of(reference);
    const members = [...new Set(group.members)].map((member) => this.ensureUser(member));
    const added: SiteGroup = { ...group, type: 'group', id, members };
    this.#byId.set(id, added);
    return added;
  }
}
