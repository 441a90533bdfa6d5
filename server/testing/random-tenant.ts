import type { Grant, ItemFile, ListFile, SiteFile, WebFile } from '@/simulator/tenant-file';
import type { TenantContents } from './customer';
import { guid } from './tenant-parts';

/** A tenant file that changes by chance, in the ways in which people change SharePoint. */

type Node = WebFile | ListFile | ItemFile;

interface Place {
  node: Node;
  kind: 'site' | 'web' | 'list' | 'folder' | 'file';
  above: Place[];
}

const USERS = ['ann', 'bob', 'cy', 'dee', 'eli'].map((name) => `${name}@acme.example`);
const GUEST = 'gus_partner.example#EXT#@acme.onmicrosoft.com';
const PEOPLE = [...USERS, GUEST].map((upn) => `user:${upn}`);
const GROUPS = [1, 2, 3].map(guid);
const ROLES = ['Read', 'Read', 'Edit', 'Full Control', 'Custom'];
const NAMES = ['Fin', 'Finance', "O'Neil", '100%', 'Q#4', '契約'];
// Lists of one page, of one sweep and of many are each rescanned in their own way.
const LIST_SIZES = [0, 300, 300, 300, 9000];
// These get half of all turns.
const UNLOGGED_BELOW = /^(remove a grant|rename|move|delete$|copy|share)/;
const FIRST_FREE_ITEM_ID = 10_000;

const same = (a: Grant, b: Grant) => a[0] === b[0] && a[1] === b[1];
const contentsOf = ({ node }: Place) => (node as ListFile).items ?? [];

function* placesIn(node: Node, kind: Place['kind'], above: Place[] = []): Generator<Place> {
  const place = { node, kind, above };
  yield place;
  const { lists = [], webs = [], items = [] } = node as WebFile & ListFile;
  for (const list of lists) yield* placesIn(list, 'list', [place, ...above]);
  for (const web of webs) yield* placesIn(web, 'web', [place, ...above]);
  for (const item of items) yield* placesIn(item, item.items ? 'folder' : 'file', [place, ...above]);
}

export class RandomTenant {
  readonly contents: TenantContents & Required<Pick<TenantContents, 'sites' | 'groups' | 'users'>>;
  private serial = FIRST_FREE_ITEM_ID;
  private site: SiteFile;

  /** `below(n)` gives a whole number from 0 up to n. */
  constructor(private readonly below: (limit: number) => number) {
    const users = [...USERS, GUEST].map((upn) => ({ upn, name: upn.slice(0, 3) }));
    const groups = GROUPS.map((id, i) => ({
      id,
      name: `Group ${i}`,
      members: [String(PEOPLE[i]), ...GROUPS.slice(i + 1, i + 2).map((inner) => `group:${inner}`)],
    }));
    this.contents = { users, groups, sites: [] };
    this.site = this.addSite();
    this.addSite();
  }

  /** Makes one change, and says which. */
  change(): string {
    this.site = this.pick(this.contents.sites) as SiteFile;
    const all = Object.entries(this.changes);
    const [name, change] = this.pick(this.below(2) === 0 ? all : all.filter(([each]) => UNLOGGED_BELOW.test(each))) as [
      string,
      () => void,
    ];
    change();
    this.dropDeadLinks();
    return name;
  }

  private readonly changes: Record<string, () => void> = {
    share: () => this.share(),
    'share by link': () => this.shareByLink(),
    'remove a grant from a folder and below': () => this.removeGrant(({ kind }) => kind === 'folder'),
    'remove a grant from anything and below': () => this.removeGrant(() => true),
    'restore inheritance': () =>
      this.withAny(
        ({ node, kind }) => kind !== 'site' && node.grants !== undefined,
        ({ node }) => Object.assign(node, { grants: undefined }),
      ),
    rename: () => this.withItem(({ node }) => Object.assign(node, { name: this.name() })),
    move: () =>
      this.withItem((item) => {
        const list = item.above.find(({ kind }) => kind === 'list') as Place;
        const targets = this.within(list).filter(
          (place) => place.kind !== 'file' && ![place, ...place.above].some(({ node }) => node === item.node),
        );
        this.detach(item);
        contentsOf(this.pick(targets) as Place).push(item.node as ItemFile);
      }),
    delete: () => this.withItem((item) => this.detach(item)),
    'copy a shared folder in': () =>
      this.withContainer((place) => {
        const shared = { id: this.serial++, name: this.name(), grants: [this.grant()] };
        contentsOf(place).push({ id: this.serial++, name: this.name(), items: [shared] });
      }),
    upload: () => this.withContainer((place) => contentsOf(place).push({ id: this.serial++, name: this.name() })),
    'edit a link': () => {
      const link = this.pick(this.places.flatMap(({ node }) => (node as ItemFile).links ?? []));
      if (link?.audience === 'people') link.members = this.toggled(link.members, this.pick(PEOPLE));
      else if (link) link.expires = this.pick(['2001-01-01', '2999-01-01', undefined]);
    },
    "change a site group's members": () => {
      const group = this.pick(this.site.groups ?? []);
      if (group) group.members = this.toggled(group.members, this.pick([...PEOPLE, 'staff', `group:${GROUPS[0]}`]));
    },
    "change a directory group's members": () => {
      const group = this.pick(this.contents.groups);
      if (group) group.members = this.toggled(group.members, this.pick(PEOPLE));
    },
    'delete or restore a directory group': () => {
      const group = this.pick(this.contents.groups);
      if (group) group.deleted = !group.deleted;
    },
    'disable or enable an account': () => {
      const user = this.pick(this.contents.users);
      if (user) user.enabled = user.enabled === false;
    },
    'change the admins': () => {
      this.site.admins = this.toggled(this.site.admins, this.pick(PEOPLE));
    },
    'widen the root': () => this.addGrant(this.site, this.grant()),
    'edit a role': () => {
      this.site.roles = [{ name: 'Custom', high: 48, low: this.pick([134418435, 33554433, 1]) as number }];
    },
    'add a library': () => this.withWeb((web) => web.lists?.push(this.library())),
    'delete a library': () => this.withWeb((web) => web.lists?.splice(1, 1)),
    'add a subsite': () => this.withWeb((web) => web.webs?.push(this.web())),
    'delete a subsite': () => this.withWeb((web) => web.webs?.splice(1, 1)),
    'replace a site': () => {
      if (this.below(4) > 0) return;
      this.contents.sites.splice(this.contents.sites.indexOf(this.site), 1);
      this.addSite();
    },
  };

  private get places() {
    return [...placesIn(this.site, 'site')];
  }

  private within({ node, kind, above }: Place) {
    return [...placesIn(node, kind, above)];
  }

  private pick<Item>(items: readonly Item[]): Item | undefined {
    return items.length > 0 ? items[this.below(items.length)] : undefined;
  }

  private withAny(fits: (place: Place) => boolean, change: (place: Place) => unknown) {
    const place = this.pick(this.places.filter(fits));
    if (place) change(place);
  }

  /** Mostly a folder with something unique in it, since that is where the log says too little. */
  private withItem(change: (place: Place) => unknown) {
    const holdsUnique = (place: Place) =>
      this.within(place)
        .slice(1)
        .some(({ node }) => node.grants);
    const wanted = this.pick(['folder', 'folder', 'folder', 'file']);
    this.withAny((place) => place.kind === wanted && (wanted === 'file' || holdsUnique(place)), change);
  }

  private withContainer(change: (place: Place) => unknown) {
    this.withAny(({ kind }) => kind === 'list' || kind === 'folder', change);
  }

  private withWeb(change: (web: WebFile) => unknown) {
    this.withAny(
      ({ kind }) => kind === 'site' || kind === 'web',
      ({ node }) => change(node as WebFile),
    );
  }

  private toggled(members: string[] = [], member = '') {
    return members.includes(member) ? members.filter((each) => each !== member) : [...members, member];
  }

  private name() {
    return `${this.pick(NAMES)} ${this.serial++}`;
  }

  private grant(): Grant {
    const principals = [...PEOPLE, ...GROUPS.map((id) => `group:${id}`), 'site:Members', 'site:Project', 'everyone'];
    return [String(this.pick(principals)), String(this.pick(ROLES))];
  }

  private addGrant(node: Node, grant: Grant) {
    if (!node.grants?.some((each) => same(each, grant))) node.grants?.push(grant);
  }

  private detach({ node, above: [parent] }: Place) {
    const siblings = contentsOf(parent as Place);
    siblings.splice(siblings.indexOf(node as ItemFile), 1);
  }

  private grantAt(place: Place, grant: Grant) {
    place.node.grants ??= structuredClone(place.above.find(({ node }) => node.grants)?.node.grants);
    for (const { node } of this.within(place)) this.addGrant(node, grant);
  }

  private removeGrant(fits: (place: Place) => boolean) {
    const below = (place: Place) =>
      this.within(place)
        .slice(1)
        .flatMap(({ node }) => node.grants ?? []);
    const passedOn = (place: Place) =>
      place.node.grants?.filter((grant) => below(place).some((each) => same(each, grant))) ?? [];
    this.withAny(
      (place) => fits(place) && passedOn(place).length > 0,
      (place) => {
        const grant = this.pick(passedOn(place)) as Grant;
        for (const { node } of this.within(place)) node.grants &&= node.grants.filter((each) => !same(each, grant));
      },
    );
  }

  private share() {
    this.withAny(
      ({ kind }) => kind !== 'site',
      (place) => this.grantAt(place, this.grant()),
    );
  }

  private shareByLink() {
    this.withItem((place) => {
      const audience = this.pick(['anyone', 'organization', 'people'] as const) ?? 'anyone';
      const members = audience === 'people' ? [String(this.pick([...PEOPLE, 'visitor:vi@supplier.example']))] : [];
      const item = place.node as ItemFile;
      const id = guid(this.serial++);
      item.links = [...(item.links ?? []), { id, kind: 'Flexible', audience, members }];
      this.grantAt(place, [`link:${id}`, 'Read']);
    });
  }

  /** A link lives only while its own item grants it, and is granted only there and below. */
  private dropDeadLinks() {
    for (const place of this.places) {
      const item = place.node as ItemFile;
      item.links &&= item.links.filter(({ id }) => item.grants?.some(([principal]) => principal === `link:${id}`));
      const live = [place, ...place.above]
        .flatMap(({ node }) => (node as ItemFile).links ?? [])
        .map(({ id }) => `link:${id}`);
      item.grants &&= item.grants.filter(([principal]) => !principal.startsWith('link:') || live.includes(principal));
    }
  }

  private library(): ListFile {
    const items: ItemFile[] = [];
    const folders = [items];
    for (let count = 0; count < 12; count++) {
      const item = { id: this.serial++, name: this.name(), items: this.below(2) === 0 ? [] : undefined };
      this.pick(folders)?.push(item);
      if (item.items) folders.push(item.items);
      if (this.below(3) === 0)
        Object.assign(item, { grants: [['site:Members', 'Edit'], this.grant()].slice(this.below(2)) });
    }
    const path = `Library ${this.serial++}`;
    return { title: path, path, kind: 'library', fillTo: this.pick(LIST_SIZES), items };
  }

  private web(): WebFile {
    return { path: `web${this.serial++}`, title: 'Subsite', lists: [this.library()], webs: [] };
  }

  private addSite() {
    this.site = {
      path: `/sites/s${this.serial++}`,
      title: 'Site',
      admins: [String(PEOPLE[0])],
      roles: [{ name: 'Custom', high: 48, low: 134418435 }],
      groups: ['Members', 'Project'].map((title) => ({ title, members: [String(this.pick(PEOPLE))] })),
      grants: [['site:Members', 'Edit']],
      lists: [this.library(), this.library()],
      webs: [this.web()],
    };
    this.contents.sites.push(this.site);
    for (let count = 0; count < 4; count++) {
      this.share();
      this.shareByLink();
    }
    return this.site;
  }
}
