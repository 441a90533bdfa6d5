import { opensNothing, type Role } from '../roles';
import type { Securable } from '../site';
import type { Change, Subject } from './change';

/** The bindings that an object has lost, by its state before. A record on that object already stands for them. */
export interface Loss {
  on: Securable;
  bindings: Set<string>;
}

const bindingsOf = ({ assignments }: Securable): Map<string, Role> =>
  new Map(assignments.flatMap(({ principalId, roles }) => roles.map((role) => [`${principalId}:${role.id}`, role])));

/** Logs one object's changes of permission, and returns the losses that the objects below it keep quiet about. */
export function* diffPermissions(
  subject: Subject,
  before: Securable,
  after: Securable,
  above: Loss[],
): Generator<Change, Loss[]> {
  if (!before.isUnique && !after.isUnique) return above;
  const [held, holds] = [bindingsOf(before), bindingsOf(after)];
  // Limited Access that a newly unique object leaves behind was never its own.
  const lost = [...held]
    .filter(([binding, role]) => !holds.has(binding) && (before.isUnique || !opensNothing(role)))
    .map(([binding]) => binding);

  if (!after.isUnique) {
    yield { type: 'inheritanceRestored', subject };
  } else {
    const isNews = (binding: string) => !above.some(({ bindings }) => bindings.has(binding));
    if (!before.isUnique) yield { type: 'inheritanceBroken', subject };
    if (lost.some(isNews)) yield { type: 'assignmentDelete', subject };
    if (holds.keys().some((binding) => !held.has(binding))) yield { type: 'assignmentAdd', subject };
  }
  return lost.length === 0 ? above : [...above, { on: before, bindings: new Set(lost) }];
}
