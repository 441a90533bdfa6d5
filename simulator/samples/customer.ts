import { guidOf } from '../model/ids';
import type { Grant, Language, SiteFile, TenantFile, WebFile } from '../tenant-file';
import { applyShares, type Entry, type ListDraft, manages, type Share, writeList } from './content';

type UserFile = NonNullable<TenantFile['users']>[number];
type GroupFile = NonNullable<TenantFile['groups']>[number];

interface Identity {
  name: string;
  domain: string;
  mailDomain: string;
  language: Language;
  latencyMs: number;
}

interface WebDraft {
  path: string;
  title: string;
  shares?: Share[];
  lists?: ListDraft[];
}

interface SiteDraft extends Omit<WebDraft, 'shares'>, Pick<SiteFile, 'state' | 'appCatalog' | 'roles'> {
  owners: string[];
  members?: string[];
  visitors?: string[];
  webs?: WebDraft[];
}

const WORDS: Record<Language, { groups: [string, string, string]; documents: string; documentsPath: string }> = {
  en: { groups: ['% Owners', '% Members', '% Visitors'], documents: 'Documents', documentsPath: 'Shared Documents' },
  nl: {
    groups: ['Eigenaren van %', 'Leden van %', 'Bezoekers van %'],
    documents: 'Documenten',
    documentsPath: 'Gedeelde documenten',
  },
  fr: {
    groups: ['% - Propriétaires', '% - Membres', '% - Visiteurs'],
    documents: 'Documents',
    documentsPath: 'Documents partages',
  },
};

/** Collects one sample customer. The methods that add a person or a group return its principal. */
export class Customer {
  readonly #identity: Identity;
  readonly #users: UserFile[] = [];
  readonly #groups: GroupFile[] = [];
  readonly #sites: SiteFile[] = [];

  constructor(identity: Identity) {
    this.#identity = identity;
  }

  employee(name: string, more: Pick<UserFile, 'enabled' | 'role'> = {}): string {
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

  /** The library that every site starts with. */
  documents(fillTo: number, entries: Entry[]): ListDraft {
    const { documents, documentsPath } = WORDS[this.#identity.language];
    return { title: documents, path: documentsPath, fillTo, entries };
  }

  site({ owners, members = [], visitors = [], lists, webs = [], ...site }: SiteDraft): void {
    const [ownerTitle, memberTitle, visitorTitle] = WORDS[this.#identity.language].groups;
    const groups = [
      { title: ownerTitle.replace('%', site.title), members: owners, role: 'Full Control' },
      { title: memberTitle.replace('%', site.title), members, role: 'Edit' },
      { title: visitorTitle.replace('%', site.title), members: visitors, role: 'Read' },
    ];
    const grants = groups.map(({ title, role }): Grant => [`site:${title}`, role]);
    this.#sites.push({
      ...site,
      admins: owners,
      groups: groups.map(({ title, members }) => ({ title, members })),
      grants,
      lists: this.#writeLists(lists, grants, site.path),
      webs: webs.map((web) => this.#writeWeb(web, grants, site.path)),
    });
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
      lists: this.#writeLists([{ ...this.documents(fillTo, entries), path: 'Documents' }], grants, path),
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

  #writeWeb({ shares = [], lists, ...web }: WebDraft, inherited: Grant[], sitePath: string): WebFile {
    const path = `${sitePath}/${web.path}`;
    const { grants } = applyShares(inherited, shares, path);
    return { ...web, grants, lists: this.#writeLists(lists, grants ?? inherited, path) };
  }

  #writeLists(lists: ListDraft[] | undefined, inherited: Grant[], webPath: string) {
    return lists?.map((list) => writeList(list, inherited, this.#identity.domain + webPath));
  }
}

export const GLOBAL_ADMIN = { role: 'Global Administrator' } as const;
export const APP_ADMIN = { role: 'Cloud Application Administrator' } as const;

/** The owners of a Microsoft 365 group, given the principal of its members. */
export const ownersOf = (group: string) => group.replace('group:', 'owners:');

export const daysFrom = (now: Date, days: number) => new Date(now.getTime() + days * 86_400_000).toISOString();
