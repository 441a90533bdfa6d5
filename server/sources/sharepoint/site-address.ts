import { SHAREPOINT_DOMAINS } from '@/server/clients/clouds';
import { decodeLeniently, unwrap } from './pasted-address';

export type SiteAddress = {
  origin: string;
  host: string;
  /** The decoded path. */
  segments: string[];
  /** The origin and the decoded path, with no trailing slash, query or fragment. */
  url: string;
  /** The site collection by SharePoint Online's managed paths, or else the origin. */
  siteUrl: string;
};

export type ParsedSiteAddress = { ok: true; address: SiteAddress } | { ok: false; problem: string };

const MANAGED_PATHS = new Set(['sites', 'teams', 'personal', 'portals']);
const SHARING_MARKER = /^:[a-z]{1,3}:$/i;
const SYSTEM_FOLDER = /^_(layouts|api|vti_bin)$/i;
const FULL_STOP = /(?<!\.)\.$/; // ends a sentence, since no name in SharePoint can end with one
const HOST_LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;
const MAX_ADDRESS_LENGTH = 8192;
const EXAMPLE = 'https://contoso.sharepoint.com/sites/hr';

// No problem quotes the address, which may hold a sharing link's token or a password.
const PROBLEMS = {
  empty: 'The address is empty.',
  unreadable: `This is not a web address. A site's address looks like ${EXAMPLE}.`,
  tooLong: 'This is too long to be an address.',
  several: 'This holds more than one address. Put each on a line of its own.',
  scheme: 'A SharePoint address starts with https://.',
  userInfo: 'A site address has no user name or password before its host.',
  port: 'A SharePoint Online address has no port number.',
  foreign: `This is not a SharePoint Online address, such as ${EXAMPLE}.`,
  admin: 'This is the SharePoint admin centre, not a site.',
  unnamed: `The name of the site is missing, as "hr" in ${EXAMPLE}.`,
  cutShort: 'The address has been cut short. Copy it again in full.',
  garbled: 'The name of the site has stray characters in it, or other text after it.',
  sharingLink: 'This sharing link does not name its site. Use the address of the site instead.',
};

const refuse = (problem: string): ParsedSiteAddress => ({ ok: false, problem });
const isManagedPath = (segment = '') => MANAGED_PATHS.has(segment.toLowerCase());
const siteSegmentsOf = (segments: string[]) => (isManagedPath(segments[0]) ? segments.slice(0, 2) : []);
const join = (origin: string, segments: string[]) => [origin, ...segments].join('/');

/** Reads an address as someone typed or pasted it. It may name a site or anything inside one. */
export function parseSiteAddress(text: string): ParsedSiteAddress {
  const typed = unwrap(text);
  if (!typed) return refuse(PROBLEMS.empty);
  if (typed.length > MAX_ADDRESS_LENGTH) return refuse(PROBLEMS.tooLong);
  if (holdsSeveral(typed)) return refuse(PROBLEMS.several);

  const url = URL.parse(withScheme(typed));
  if (!url || /[\r\n\t]/.test(typed)) return refuse(PROBLEMS.unreadable);
  const host = url.hostname.replace(/\.$/, '');
  const hostProblem = problemWithHost(url, host);
  if (hostProblem) return refuse(hostProblem);

  const segments = withoutSharingToken(segmentsOf(url));
  if (!segments) return refuse(PROBLEMS.sharingLink);
  const siteProblem = problemWithSite(siteSegmentsOf(segments));
  if (siteProblem) return refuse(siteProblem);
  if (segments.some((segment) => /\p{Cc}/u.test(segment))) return refuse(PROBLEMS.unreadable);
  return { ok: true, address: restoreSiteAddress(join(`https://${host}`, segments)) };
}

/** From the `url` of an address that was parsed before. Parsing it again would decode it twice. */
export function restoreSiteAddress(url: string): SiteAddress {
  const [, , host = '', ...segments] = url.split('/');
  const origin = `https://${host}`;
  return { origin, host, segments, url, siteUrl: join(origin, siteSegmentsOf(segments)) };
}

/**
 * The site that an address lies in: the longest run of whole segments that is known, in its known spelling.
 * An unknown site under a managed path stays itself, so that it is reported missing and not taken for the root site.
 */
export function siteOf(address: SiteAddress, knownSiteUrls: ReadonlyMap<string, string>): string {
  const shortest = isManagedPath(address.segments[0]) ? 2 : 0;
  for (let length = address.segments.length; length >= shortest; length--) {
    const known = knownSiteUrls.get(join(address.origin, address.segments.slice(0, length)).toLowerCase());
    if (known) return known;
  }
  return address.siteUrl;
}

function holdsSeveral(typed: string): boolean {
  const another = /[\s,;|]["'<]?(https?:\/\/|[a-z0-9-]+\.sharepoint[.-])/i;
  return typed.search(another) > typed.search(/https?:\/\/|[a-z0-9-]\.sharepoint[.-]/i);
}

function withScheme(typed: string): string {
  if (/^https?:/i.test(typed)) return typed.replace(/^http:/i, 'https:');
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(typed) ? typed : `https://${typed}`;
}

function problemWithHost(url: URL, host: string): string | null {
  const [label = '', ...domain] = host.split('.');
  if (domain.length === 0) return PROBLEMS.unreadable;
  if (!HOST_LABEL.test(label) || !SHAREPOINT_DOMAINS.includes(domain.join('.'))) return PROBLEMS.foreign;
  if (url.protocol !== 'https:') return PROBLEMS.scheme;
  if (url.username || url.password) return PROBLEMS.userInfo;
  if (url.port) return PROBLEMS.port;
  return label.endsWith('-admin') ? PROBLEMS.admin : null;
}

/** The decoded path up to any system page. Splitting comes last, so an escaped slash cannot hide a `..`. */
function segmentsOf(url: URL): string[] {
  const path = decodeLeniently(url.pathname).normalize().replace(FULL_STOP, '');
  const segments = path
    .split(/[/\\]/)
    .map((segment) => segment.trim())
    .filter(Boolean);
  const end = segments.findIndex((segment) => SYSTEM_FOLDER.test(segment) || /^\.\.?$/.test(segment));
  return end < 0 ? segments : segments.slice(0, end);
}

/** Turns a sharing link's path into a plain one. Only the `r` form has no token. Null for a form that hides its site. */
function withoutSharingToken(segments: string[]): string[] | null {
  const [marker = '', form = '', ...rest] = segments;
  if (!SHARING_MARKER.test(marker)) return segments;
  switch (form.toLowerCase()) {
    case 'r':
      return rest;
    case 's':
      return ['sites', ...rest.slice(0, 1)];
    case 't':
      return ['teams', ...rest.slice(0, 1)];
    case 'g':
      return isManagedPath(rest[0]) ? rest.slice(0, 2) : [];
    default:
      return null;
  }
}

function problemWithSite([managedPath, name]: string[]): string | null {
  if (!managedPath) return null;
  if (!name) return PROBLEMS.unnamed;
  if (/(…|\.\.\.)$/.test(name)) return PROBLEMS.cutShort;
  // Requests are built on a site's address, where `?` and `#` would end the path. The rest are signs of a neighbour's text.
  return /[\p{Cc}\ufffd?#"<>|*:;]|[, ] /u.test(name) ? PROBLEMS.garbled : null;
}
