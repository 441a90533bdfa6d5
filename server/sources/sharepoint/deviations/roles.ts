import type { RoleAssignment, RoleDefinition } from '../answers';

export interface Role {
  id: number;
  /** As the tenant calls it. */
  name: string;
  englishName: string;
  kind: number;
  mask: bigint;
}

export interface Grant {
  principalKey: string;
  role: Role;
}

const NAMES_BY_KIND = new Map([
  [1, 'Limited Access'],
  [2, 'Read'],
  [3, 'Contribute'],
  [4, 'Design'],
  [5, 'Full Control'],
  [6, 'Edit'],
  [7, 'Review'],
  [8, 'Restricted View'],
  [9, 'Web-Only Limited Access'],
]);

// These come with site templates and have no kind of their own.
const NAMES_FROM_DUTCH = new Map([
  ['goedkeuren', 'Approve'],
  ['hiërarchieën beheren', 'Manage Hierarchy'],
  ['weergeven alleen', 'View Only'],
  ['beperkt lezen', 'Restricted Read'],
]);

const LIMITED_ACCESS_KINDS = new Set([1, 9]);
export const MANAGE_PERMISSIONS = 0x2000000n;
export const ADD_EDIT_OR_DELETE_ITEMS = 0xen;

export const toRole = ({ Id, Name, RoleTypeKind, BasePermissions }: RoleDefinition): Role => ({
  id: Id,
  name: Name,
  englishName: NAMES_BY_KIND.get(RoleTypeKind) ?? NAMES_FROM_DUTCH.get(Name.normalize().toLowerCase()) ?? Name,
  kind: RoleTypeKind,
  mask: (BigInt(BasePermissions.High) << 32n) | BigInt(BasePermissions.Low),
});

export const canManagePermissions = (mask: bigint) => (mask & MANAGE_PERMISSIONS) !== 0n;

export const canChangeItems = (mask: bigint) => (mask & ADD_EDIT_OR_DELETE_ITEMS) !== 0n;

/** A site's roles, each made once however many grants name it. */
export class SiteRoles {
  private readonly known = new Map<string, Role>();

  get all() {
    return [...this.known.values()];
  }

  withId(id: number) {
    return this.known.values().find((role) => role.id === id);
  }

  learn(definition: RoleDefinition): Role {
    const key = `${definition.Id} ${definition.BasePermissions.High} ${definition.BasePermissions.Low}`;
    const role = this.known.get(key) ?? toRole(definition);
    this.known.set(key, role);
    return role;
  }

  /** Without Limited Access, which opens nothing: it only lets someone pass through to what was shared below. */
  grantsOf(assignments: RoleAssignment[]): Grant[] {
    return assignments.flatMap(({ PrincipalId, RoleDefinitionBindings }) =>
      RoleDefinitionBindings.filter(({ RoleTypeKind }) => !LIMITED_ACCESS_KINDS.has(RoleTypeKind)).map((binding) => ({
        principalKey: String(PrincipalId),
        role: this.learn(binding),
      })),
    );
  }
}
