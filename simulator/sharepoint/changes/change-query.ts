import { z } from 'zod';
import type { Change, ChangeType } from '../../model/changes/change';
import type { Behaviour } from '../../tenant-file';
import type { Scope } from './tokens';

const OBJECT_FLAGS = ['Site', 'Web', 'List', 'Item', 'Folder', 'File', 'Group', 'User', 'SecurityPolicy'] as const;

const FLAG_OF_TYPE = {
  add: 'Add',
  update: 'Update',
  delete: 'DeleteObject',
  rename: 'Rename',
  moveAway: 'Move',
  moveInto: 'Move',
  restore: 'Restore',
  roleAdd: 'RoleDefinitionAdd',
  roleDelete: 'RoleDefinitionDelete',
  roleUpdate: 'RoleDefinitionUpdate',
  assignmentAdd: 'RoleAssignmentAdd',
  assignmentDelete: 'RoleAssignmentDelete',
  memberAdd: 'GroupMembershipAdd',
  memberDelete: 'GroupMembershipDelete',
  inheritanceBroken: 'RoleAssignmentAdd',
  inheritanceRestored: 'RoleAssignmentDelete',
} as const satisfies Record<ChangeType, string>;

const MAIN_FLAGS = [...OBJECT_FLAGS, ...Object.values(FLAG_OF_TYPE), 'SystemUpdate'] as const;
/** Accepted, although nothing that they ask for is ever logged. */
const IDLE_FLAGS = ['Alert', 'AppConsentPrincipal', 'ContentType', 'Field', 'Navigation', 'View'] as const;

type Flag = (typeof MAIN_FLAGS | typeof IDLE_FLAGS)[number];
const flag = z.boolean().default(false);
const flags = Object.fromEntries([...MAIN_FLAGS, ...IDLE_FLAGS].map((name) => [name, flag]));

/** A verbose body names the type of each object in it. */
const typed = (type: string) => ({ __metadata: z.strictObject({ type: z.literal(type) }).optional() });
const token = z.strictObject({ ...typed('SP.ChangeToken'), StringValue: z.string() }).nullish();

export const changeQueryBody = z.strictObject({
  query: z.strictObject({
    ...typed('SP.ChangeQuery'),
    ...(flags as Record<Flag, typeof flag>),
    // An Edm.Int64, which JSON carries as a string.
    FetchLimit: z
      .string()
      .regex(/^[1-9]\d{0,8}$/)
      .default('1000')
      .transform(Number),
    ChangeTokenStart: token,
    ChangeTokenEnd: token,
    IgnoreStartTokenNotFoundError: flag,
  }),
});

export type ChangeQuery = z.output<typeof changeQueryBody>['query'];

const INHERITANCE_TYPES: ChangeType[] = ['inheritanceBroken', 'inheritanceRestored'];
const PERMISSION_TYPES: ChangeType[] = [...INHERITANCE_TYPES, 'assignmentAdd', 'assignmentDelete'];

/** A record needs the flag of its object and the flag of its action. */
export function changeFilter(query: ChangeQuery, scope: Scope, behaviour: Behaviour): (change: Change) => boolean {
  const hidesItemPermissions = behaviour.itemPermissionChangesAtListScopeOnly && scope.kind !== 'list';
  const hidesInheritance = behaviour.inheritanceChangesNeedAllFlags && !MAIN_FLAGS.every((name) => query[name]);
  return (change) => {
    const { type, subject } = change;
    if (hidesItemPermissions && subject.kind === 'Item' && PERMISSION_TYPES.includes(type)) return false;
    if (hidesInheritance && INHERITANCE_TYPES.includes(type)) return false;
    return query[subject.kind] && query[FLAG_OF_TYPE[type]] && isInScope(change, scope);
  };
}

function isInScope({ subject }: Change, { kind, id }: Scope): boolean {
  if (kind === 'list') return 'listId' in subject && subject.listId === id;
  return kind === 'site' || ('webId' in subject && subject.webId === id);
}
