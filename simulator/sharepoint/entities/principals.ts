import { SHAREPOINT_GROUP } from '../../model/claims';
import { guidOf } from '../../model/ids';
import type { Principal, SiteGroup, SiteUser } from '../../model/principals';
import type { Assignment } from '../../model/site';
import { missingEntry, missingUser, unknownField } from '../errors';
import { type EntityType, type Navigation, projection } from '../odata/entity-type';
import { asInteger, asString } from '../odata/path';
import type { Shape } from '../odata/query';
import { BY_KEY, entity, type Finders, findOrRefuse, many, sameText } from '../odata/resources';
import { requireFullControl } from '../operation';

export const userType: EntityType<SiteUser> = {
  name: 'SP.User',
  properties: {
    Id: (user) => user.id,
    IsHiddenInUI: (user) => user.hidden ?? false,
    LoginName: (user) => user.loginName,
    Title: (user) => user.title,
    PrincipalType: (user) => user.principalType,
    Email: (user) => user.email ?? '',
    Expiration: () => '',
    IsEmailAuthenticationGuestUser: (user) => user.guest === 'sharepoint-only',
    IsShareByEmailGuestUser: (user) => user.guest !== undefined,
    IsSiteAdmin: (user) => user.isSiteAdmin,
    UserId: ({ upn, guest }) =>
      upn && !guest
        ? { NameId: `1003${guidOf(upn).slice(-12)}`, NameIdIssuer: 'urn:federation:microsoftonline' }
        : null,
    UserPrincipalName: (user) => user.upn ?? null,
  },
};

export const userFinders = (users: SiteUser[]): Finders<SiteUser> => ({
  [BY_KEY]: (login) => findOrRefuse(users, (user) => sameText(user.loginName, asString(login)), missingUser),
  getById: (id) => findOrRefuse(users, (user) => user.id === asInteger(id), missingUser),
});

export const groupType: EntityType<SiteGroup> = {
  name: 'SP.Group',
  properties: {
    Id: (group) => group.id,
    IsHiddenInUI: () => false,
    LoginName: (group) => group.title,
    Title: (group) => group.title,
    PrincipalType: () => SHAREPOINT_GROUP,
    AllowMembersEditMembership: () => false,
    AllowRequestToJoinLeave: () => false,
    AutoAcceptRequestToJoinLeave: () => false,
    Description: (group) => group.description,
    OnlyAllowMembersViewMembership: (group) => group.isSystem,
    OwnerTitle: (group) => (group.isSystem ? 'System Account' : group.title),
    RequestToJoinLeaveEmailSetting: (group) => (group.isSystem ? null : ''),
  },
  navigations: {
    Users: many(
      () => userType,
      (group: SiteGroup, operation) => {
        if (group.isSystem) requireFullControl(operation);
        return group.members;
      },
      userFinders,
    ),
  },
};

export function groupFinders(groups: SiteGroup[]): Finders<SiteGroup> {
  const missing = () => missingEntry('Group');
  const getById = (id?: string) => findOrRefuse(groups, (group) => group.id === asInteger(id), missing);
  const getByName = (name?: string) => findOrRefuse(groups, (group) => sameText(group.title, asString(name)), missing);
  return { [BY_KEY]: getById, getById, getByName };
}

const memberOf = ({ site, principalId }: Assignment): Principal => site.principals.get(principalId);

/** A member is a user or a group. A field that only one of them has is sent for that one alone. */
export const member: Navigation<Assignment> = {
  follow(assignment) {
    const principal = memberOf(assignment);
    return principal.type === 'user' ? entity(userType, principal) : entity(groupType, principal);
  },
  expand(shape) {
    for (const name of [...shape.selected, ...shape.expanded.keys()]) {
      if (!knows(userType, name) && !knows(groupType, name)) throw unknownField(name);
    }
    const projectUser = projection(userType, narrowedTo(userType, shape));
    const projectGroup = projection(groupType, narrowedTo(groupType, shape));
    return (assignment, operation) => {
      const principal = memberOf(assignment);
      return principal.type === 'user' ? projectUser(principal, operation) : projectGroup(principal, operation);
    };
  },
};

const knows = <T>({ properties, navigations = {} }: EntityType<T>, name: string) =>
  name === '*' || Object.hasOwn(properties, name) || Object.hasOwn(navigations, name);

const narrowedTo = <T>(type: EntityType<T>, { selected, expanded }: Shape): Shape => ({
  selected: new Set([...selected].filter((name) => knows(type, name))),
  expanded: new Map([...expanded].filter(([name]) => knows(type, name))),
});
