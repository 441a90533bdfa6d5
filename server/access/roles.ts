/** From least to most: each role may do all that those before it may. */
export const ROLES = ['viewer', 'reporter', 'operator', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export const roleAllows = (role: Role, needed: Role) => ROLES.indexOf(role) >= ROLES.indexOf(needed);
