/** The words of the SharePoint source. Safe to import in the browser. */

/** What a deviation can be on: anything below a site's root. */
export const OBJECT_TYPES = ['subsite', 'library', 'list', 'folder', 'file', 'item'] as const;
export type ObjectType = (typeof OBJECT_TYPES)[number];

export const PRINCIPAL_KINDS = [
  'user',
  'guest',
  'anonymous',
  'everyone',
  'everyone_except_external',
  'directory_group',
  'directory_owners',
  'site_group',
  'link',
  'app',
  'system',
  'unknown',
] as const;
export type PrincipalKind = (typeof PRINCIPAL_KINDS)[number];

/** The kind in the name of a link's group. Flexible says nothing about the audience. */
export const LINK_KINDS = [
  'AnonymousView',
  'AnonymousEdit',
  'OrganizationView',
  'OrganizationEdit',
  'Flexible',
  'Direct',
] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

export const PRESELECTED_LINK_KINDS: LinkKind[] = ['AnonymousView', 'AnonymousEdit', 'Flexible'];

export const LINK_AUDIENCES = ['anyone', 'organization', 'people', 'unknown'] as const;
export type LinkAudience = (typeof LINK_AUDIENCES)[number];
