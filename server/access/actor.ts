import { type Expression, type SqlBool, sql } from 'kysely';
import type { Role } from './roles';

/** Whoever asks for something: a person, an API token, or Clearview itself. */
export interface Actor {
  kind: 'user' | 'token' | 'system';
  id: string | null;
  name: string;
  role: Role;
  /** The customers that this actor is limited to. */
  tenantProfileIds: readonly string[] | 'all';
  /** Of a person who has signed in. `mustEnrol`: a second factor is enforced, and they have none yet. */
  session?: { id: string; mustEnrol: boolean };
}

export type Person = Actor & Required<Pick<Actor, 'session'>> & { id: string; email: string };

export const systemActor = (name: string): Actor => ({
  kind: 'system',
  id: null,
  name,
  role: 'admin',
  tenantProfileIds: 'all',
});

/** The condition that keeps a query to the actor's customers. Rows of no customer are hidden from limited actors. */
export function visibleTo(actor: Actor, tenantProfileColumn: string): Expression<SqlBool> {
  if (actor.tenantProfileIds === 'all') return sql<SqlBool>`true`;
  return sql<SqlBool>`${sql.ref(tenantProfileColumn)} = any(${actor.tenantProfileIds}::uuid[])`;
}
