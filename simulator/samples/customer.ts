import { guidOf } from '../model/ids';
import type { Language, SiteFile, TenantFile } from '../tenant-file';
import { type Entry, type ListDraft, manages, writeList } from './content';
import { documentLibrary, type SiteDraft, writeSite } from './site';

type UserFile = NonNullable<TenantFile['users']>[number];
type GroupFile = NonNullable<TenantFile['groups']>[number];

interface Identity {
  name: string;
  domain: string;
  mailDomain: string;
  language: Language;
  latencyMs: number;
}

/** Collects one sample customer. The methods that add a person or a group return its principal. */
export class Customer {
  readonly #identity: Identity;
  readonly #users: UserFile[] = [];
  readonly #groups: GroupFile[] = [];
  readonly #sites: SiteFile[] = [];

  constructor(identity: Identity) {
    this.#identity = identity;
  }

  employee(name: string, more: Omit<UserFile, 'upn' | 'name'> = {}): string {
    const [first, ...rest] = name.normalize('NFD').toLowerCase().split(' ');
    const account = `${first}.${rest.join('')}`.replace(/[^a-z.]/g, '');
    return this.#addUser({ upn: `${account}@${this.#identity.mailDomain}`, name, ...more });
  }

  guest(name: string, email: string): string {
    return this.#addUser({ upn: `${email.replace('@', '_')}#EXT#@${this.#identity.domain}.onmicrosoft.com`, name });
  }

  group(name: string, members: string[], more: Pick<GroupFile, 'kind' | 'owners' | 'deleted'> = {}): string {
    const id = guidOf(this.#identity.domain, 'group', name);
    this.#groups.push({ id, name, members, ...more });
    return `group:${id}`;
  }

  documents(fillTo: number, entries: Entry[]): ListDraft {
    return documentLibrary(this.#identity.language, fillTo, entries);
  }

  site(draft: SiteDraft): void {
    this.#sites.push(writeSite(draft, this.#identity));
  }

  oneDrive(owner: string, fillTo: number, entries: Entry[]): void {
    const upn = owner.replace('user:', '');
    const path = `/personal/${upn.replace(/[.@]/g, '_')}`;
    const grants = [manages(owner)];
    this.#sites.push({
      path,
      title: this.#users.find((user) => user.upn === upn)?.name ?? upn,
      personal: true,
      admins: [owner],
      grants,
      lists: [
        writeList({ ...this.documents(fillTo, entries), path: 'Documents' }, grants, this.#identity.domain + path),
      ],
    });
  }

  toFile(behaviour: TenantFile['behaviour'] = {}): TenantFile {
    const { name, domain, language, latencyMs } = this.#identity;
    const content = { users: this.#users, groups: this.#groups, sites: this.#sites };
    return {
      tenantId: guidOf(domain, 'tenant'),
      domain,
      name,
      language,
      behaviour: { latencyMs, ...behaviour },
      ...content,
    };
  }

  #addUser(user: UserFile): string {
    this.#users.push(user);
    return `user:${user.upn}`;
  }
}

/** An employee's details, with any others. */
export const job = (jobTitle: string, department: string, more: Pick<UserFile, 'enabled' | 'role'> = {}) => ({
  jobTitle,
  department,
  ...more,
});

export const GLOBAL_ADMIN = { role: 'Global Administrator' } as const;
export const APP_ADMIN = { role: 'Cloud Application Administrator' } as const;

/** The owners of a Microsoft 365 group, given the principal of its members. */
export const ownersOf = (group: string) => group.replace('group:', 'owners:');

export const daysFrom = (now: Date, days: number) => new Date(now.getTime() + days * 86_400_000).toISOString();
