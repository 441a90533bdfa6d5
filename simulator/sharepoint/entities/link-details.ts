import { SHAREPOINT_GROUP } from '../../model/claims';
import { ZERO_GUID } from '../../model/ids';
import type { Principal } from '../../model/principals';
import { allowsEditing } from '../../model/roles';
import type { Link } from '../../model/site';
import type { LinkSpec } from '../../tenant-file';
import { fixedDate } from './dates';

/** Every link's URL holds this, so that a test can search a database or a log for a leaked one. */
export const LINK_SECRET_MARKER = 'simulated-link-secret';

export const LINK_KINDS: Record<LinkSpec['kind'], number> = {
  OrganizationView: 2,
  OrganizationEdit: 3,
  AnonymousView: 4,
  AnonymousEdit: 5,
  Flexible: 6,
};

const RESTRICTED_VIEW = 8;
const SCOPES: Record<LinkSpec['audience'], number> = { anyone: 0, organization: 1, people: 2 };

/** What SharePoint sends for a kind of link that the item could have, but has not. */
export const placeholderDetails = (linkKind: number) => ({
  AllowsAnonymousAccess: false,
  BlocksDownload: false,
  Expiration: '',
  HasExternalGuestInvitees: false,
  Invitations: [],
  IsActive: false,
  IsEditLink: linkKind === LINK_KINDS.OrganizationEdit || linkKind === LINK_KINDS.AnonymousEdit,
  IsReviewLink: false,
  LinkKind: linkKind,
  RequiresPassword: false,
  RestrictedShareMembership: false,
  Scope: -1,
  ShareId: ZERO_GUID,
  Url: null,
});

export function linkDetails({ spec, item, group }: Link, maxInvitations: number) {
  const roles = item.assignments.find(({ principalId }) => principalId === group.id)?.roles ?? [];
  const invitees = spec.audience === 'people' ? group.members : [];
  return {
    AllowsAnonymousAccess: spec.audience === 'anyone',
    BlocksDownload: roles.every(({ kind }) => kind === RESTRICTED_VIEW),
    Expiration: spec.expires ? new Date(spec.expires).toISOString() : '',
    HasExternalGuestInvitees: invitees.some(({ guest }) => guest !== undefined),
    Invitations: invitees
      .slice(0, maxInvitations)
      .map((invitee) => ({ invitedBy: null, invitedOn: fixedDate(), invitee: sharingPrincipal(invitee) })),
    IsActive: true,
    IsEditLink: roles.some(allowsEditing),
    IsReviewLink: false,
    LinkKind: LINK_KINDS[spec.kind],
    RequiresPassword: spec.password,
    RestrictedShareMembership: spec.audience === 'people',
    Scope: SCOPES[spec.audience],
    ShareId: spec.id,
    Url: `https://${item.list.web.site.host}/:${item.isFolder ? 'f' : 'w'}:/g/${LINK_SECRET_MARKER}-${spec.id}`,
  };
}

/** The sharing API spells people its own way, with lower-case keys. */
export function sharingPrincipal(principal: Principal) {
  const user = principal.type === 'user' ? principal : undefined;
  return {
    email: user?.email ?? '',
    expiration: '',
    id: principal.id,
    isActive: true,
    isExternal: user?.guest !== undefined,
    jobTitle: null,
    loginName: user?.loginName ?? principal.title,
    name: principal.title,
    principalType: user?.principalType ?? SHAREPOINT_GROUP,
    userId: null,
    userPrincipalName: user?.upn ?? null,
  };
}
