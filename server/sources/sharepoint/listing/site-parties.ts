import { now } from '@/server/clock';
import type { Label, Members, Party } from '@/server/reports/html/listing/listing';
import type { Mark } from '@/server/reports/html/parts';
import type { Words } from '@/server/reports/words';
import type { StoredLink } from '../principals/principal';
import type { PrincipalKind } from '../vocabulary';
import { loadDirectoryList } from './directory-list';
import type { ListedPrincipal, Viewpoint } from './load-principals';
import { plainParty } from './plain-party';
import { warning } from './wording';

const CLAIMS: PrincipalKind[] = ['everyone', 'everyone_except_external'];
const GROUPS: PrincipalKind[] = ['site_group', 'directory_group', 'directory_owners'];

/** Claims, then whoever is not an active member of staff, then the staff. Groups come last, since they are long. */
function precedence({ kind, standing }: ListedPrincipal) {
  if (CLAIMS.includes(kind)) return 0;
  if (GROUPS.includes(kind)) return 3;
  return kind !== 'user' || standing === 'disabled' || standing === 'deleted' ? 1 : 2;
}

/** Words one site's principals, each group and link with what was in it. */
export class SiteParties {
  private readonly compare: (a: string, b: string) => number;

  constructor(
    private readonly principals: Map<string, ListedPrincipal>,
    private readonly viewpoint: Viewpoint,
    private readonly words: Words,
  ) {
    this.compare = new Intl.Collator(words.locale).compare;
  }

  /** `within` holds the keys of the groups on the way here. */
  describe(principal: ListedPrincipal, within: string[] = []): Party {
    const { t } = this.words;
    const { kind, link, group_state, members_complete } = principal;
    const party: Party = link ? this.linkLabel(link) : plainParty(principal, this.words);
    if (group_state === 'deleted') return { ...party, marks: [warning(t('html.marks.deleted'))] };
    if (!link && !GROUPS.includes(kind)) return party;

    const inside = this.inside(principal, within);
    const complete = members_complete !== false && group_state !== 'unread';
    if (within.length > 0) party.marks.push({ text: t('html.marks.nestedGroup') });
    if (inside.some((member) => CLAIMS.includes(member.kind)))
      party.marks.push({ text: t('html.marks.holdsEveryone'), tone: 'external' });
    if (!complete && !link?.problem) party.marks.push(warning(t('html.marks.membersUnread')));
    if (link && inside.length === 0) return party;

    const { people_count: people, guest_count: guests } = principal;
    const isCounted = people !== null && (complete || people > 0);
    const members = {
      summary: isCounted ? t('html.members.count', { people, guests: guests ?? 0 }) : t('html.members.unknown'),
      whenEmpty: t(complete ? 'html.members.none' : 'html.members.noneRead'),
      ...this.listOf(principal, inside, within),
    };
    return { ...party, members };
  }

  private inside({ key, member_keys }: ListedPrincipal, within: string[]) {
    const members = member_keys.flatMap((each) => this.principals.get(each) ?? []);
    // An anonymous link's one "member" is the link itself.
    return members.filter((member) => member.kind !== 'anonymous' && ![key, ...within].includes(member.key));
  }

  private listOf(
    principal: ListedPrincipal,
    inside: ListedPrincipal[],
    within: string[],
  ): Pick<Members, 'key' | 'load'> {
    const { id, key, directory_set_id: setId, directory_version: version } = principal;
    if (setId !== null && version !== null) {
      return {
        key: `${setId} ${version}`,
        load: (limit) => loadDirectoryList(this.viewpoint, { setId, version }, limit, this.words),
      };
    }
    const load = async (limit: number) => {
      const ordered = inside.toSorted((a, b) => precedence(a) - precedence(b) || this.compare(a.name, b.name));
      // A cut takes people rather than a group, which may stand for thousands.
      const groups = ordered.filter(({ kind }) => GROUPS.includes(kind)).slice(0, limit);
      const others = ordered.filter(({ kind }) => !GROUPS.includes(kind)).slice(0, limit);
      return {
        rows: [...others, ...groups].map((member) => this.describe(member, [...within, key])),
        total: inside.length,
      };
    };
    return { key: id, load };
  }

  /** By its audience. Its name and id say nothing to a reader, and its URL is never stored. */
  private linkLabel({ audience, expires_at, requires_password, problem }: StoredLink): Label {
    const { t, date } = this.words;
    const expiry = expires_at === null ? null : new Date(expires_at);
    const expired = expiry !== null && expiry < (this.viewpoint.moment ?? now());
    const marks: Mark[] = [];
    if (expiry)
      marks.push({ text: expired ? t('html.marks.expired') : t('html.marks.expires', { date: date(expiry) }) });
    if (requires_password) marks.push({ text: t('html.marks.password') });
    if (problem) marks.push(warning(t('html.marks.linkUnread')));
    const isOpen = !expired && (audience === 'anyone' || audience === 'organization');
    return {
      name: t(`html.sharepoint.links.${audience}`),
      detail: isOpen ? t(`html.sharepoint.reach.${audience}`) : null,
      marks,
    };
  }
}
