import { CLOUDS, type Cloud, sharePointHosts } from '../hosts';
import { Mailbox } from '../mail/mailbox';
import type { SiteSpec, TenantSpec } from '../tenant-file';
import { Traffic } from '../traffic/traffic';
import { Apps } from './apps';
import { buildSite } from './build-site';
import { diffSite } from './changes/diff-site';
import { Directory } from './directory';
import { guidOf, SiteMemory } from './ids';
import { rootPath, type Site } from './site';
import { SiteGrants } from './site-grants';

/** Whatever lies directly below one of these is a site collection of its own, never a part of the root site. */
const MANAGED_PATH = /^\/(sites|teams|personal)\//;

const addressOf = (site: Site) => site.host + rootPath(site.spec).toLowerCase();

/** A load replaces `spec`, `directory` and `sites`. Apps, site grants, mail, counters, ids and change logs outlast it. */
export class Tenant {
  readonly id: string;
  readonly apps: Apps;
  readonly siteGrants = new SiteGrants();
  readonly traffic = new Traffic();
  readonly mailboxes = new Map<string, Mailbox>();
  spec!: TenantSpec;
  directory!: Directory;
  sites: Site[] = [];
  #sitesByAddress = new Map<string, Site>();
  readonly #siteMemories = new Map<string, SiteMemory>();

  constructor(spec: TenantSpec) {
    this.id = spec.tenantId;
    this.apps = new Apps(this.id);
    this.load(spec);
  }

  load(spec: TenantSpec): void {
    this.spec = spec;
    this.directory = new Directory(spec);
    this.sites = spec.sites.map((site) => this.#buildSite(site, { logged: !spec.behaviour.dropChanges }));
    this.#sitesByAddress = new Map(this.sites.map((site) => [addressOf(site), site]));
    this.traffic.behaveAs(spec.behaviour);
    this.apps.replication.lag = spec.behaviour.replicationLag ?? 0;
  }

  /** Serves and logs what a write has changed in the site's part of `spec`. */
  rebuild(stale: Site): void {
    const site = this.#buildSite(stale.spec, { logged: true });
    this.sites = this.sites.map((other) => (other === stale ? site : other));
    this.#sitesByAddress.set(addressOf(site), site);
  }

  expireChangeLogs(): void {
    for (const { changeLog } of this.#siteMemories.values()) changeLog.expire();
  }

  mailboxOf(upn: string): Mailbox {
    const mailbox = this.mailboxes.get(upn.toLowerCase()) ?? new Mailbox();
    this.mailboxes.set(upn.toLowerCase(), mailbox);
    return mailbox;
  }

  get cloud(): Cloud {
    return CLOUDS[this.spec.cloud];
  }

  get hosts() {
    return sharePointHosts(this.spec.domain, this.cloud);
  }

  hasHost(hostname: string): boolean {
    return Object.values(this.hosts).includes(hostname);
  }

  /** The site collection that a decoded path lies in. */
  siteAt(hostname: string, path: string): Site | undefined {
    const lowerPath = path.toLowerCase();
    for (let prefix = lowerPath; prefix; prefix = prefix.slice(0, prefix.lastIndexOf('/'))) {
      const site = this.#sitesByAddress.get(hostname + prefix);
      if (site) return site;
    }
    return MANAGED_PATH.test(lowerPath) ? undefined : this.#sitesByAddress.get(hostname);
  }

  #buildSite(spec: SiteSpec, { logged }: { logged: boolean }): Site {
    const id = guidOf(this.id, spec.personal ? 'personal site' : 'site', spec.path);
    const memory = this.#siteMemories.get(id) ?? new SiteMemory(id);
    this.#siteMemories.set(id, memory);
    const host = spec.personal ? this.hosts.personal : this.hosts.sites;
    const site = buildSite(spec, { id, host, memory, tenant: this.spec, directory: this.directory });
    if (logged) memory.changeLog.append(diffSite(memory.latest, site, this.spec.behaviour));
    memory.latest = site;
    return site;
  }
}
