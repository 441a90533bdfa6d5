import type { Principal } from '../principals/principal';
import { storedLinkSchema } from '../principals/principal';
import type { Row } from './history';
import type { Change, State } from './schemas';

/** A change before it is given its site. The key tells it from the others of its subject there. */
export type Draft = Pick<Change, 'subject' | 'seen_at' | 'before' | 'after'> &
  Partial<Omit<Change, 'id'>> & { key: string };

export type Site = Pick<Change, 'site_url' | 'site_title'>;

/** Unless the draft says otherwise, what is only there afterwards was added, and so on. */
export const completeChange = (setId: string, site: Site, { key, ...draft }: Draft): Change => ({
  id: `${setId} ${draft.subject} ${key}`,
  kind: draft.before && draft.after ? 'changed' : draft.after ? 'added' : 'removed',
  ...site,
  note: null,
  object: null,
  group_name: null,
  principal: null,
  risk: null,
  ...draft,
});

/** For what is simply there or not, such as a membership. */
export const presence = (isThere: boolean) => (isThere ? { before: null, after: {} } : { before: {}, after: null });

/** Both states, cut down to the fields that differ. Undefined if none does. */
export function differing(before: State, after: State) {
  const fields = (Object.keys(after) as (keyof State)[]).filter((field) => before[field] !== after[field]);
  const pick = (state: State): State => Object.fromEntries(fields.map((field) => [field, state[field]]));
  return fields.length > 0 ? { before: pick(before), after: pick(after) } : undefined;
}

export type PrincipalRow = Row<'sharepoint_principals'>;

export const linkOf = (principal: PrincipalRow | undefined): Principal['link'] =>
  storedLinkSchema.nullable().parse(principal?.link ?? null);

export const describePrincipal = (principal: PrincipalRow): Change['principal'] => ({
  name: principal.name,
  login: principal.login,
  kind: principal.kind,
  link_audience: linkOf(principal)?.audience ?? null,
});
