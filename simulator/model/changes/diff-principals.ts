import { isDeepStrictEqual } from 'node:util';
import type { Behaviour } from '../../tenant-file';
import { rootWeb, type Site } from '../site';
import type { Changes, Subject } from './change';

const byId = <T extends { id: number }>(rows: Iterable<T>) => new Map([...rows].map((row) => [row.id, row]));

/** Role definitions belong to the root web, and a record does not say which one changed. */
export function* diffRoles(before: Site, after: Site): Changes {
  const subject: Subject = { kind: 'Web', webId: rootWeb(after).id };
  const [old, current] = [byId(before.roles.values()), byId(after.roles.values())];
  for (const [id, role] of current) {
    if (!old.has(id)) yield { type: 'roleAdd', subject };
    else if (!isDeepStrictEqual(old.get(id), role)) yield { type: 'roleUpdate', subject };
  }
  for (const id of old.keys()) if (!current.has(id)) yield { type: 'roleDelete', subject };
}

/** A user who loses the last grant is not deleted from a real site, so that logs nothing. */
export function* diffUsers(before: Site, after: Site, { logAdminChanges }: Behaviour): Changes {
  const [old, current] = [byId(before.principals.users), byId(after.principals.users)];
  for (const userId of new Set([...current.keys(), ...old.keys()])) {
    const subject: Subject = { kind: 'User', userId };
    const [was, is] = [old.get(userId), current.get(userId)];
    const isRenamed = was && is && was.title !== is.title;
    const adminChanged = (was?.isSiteAdmin ?? false) !== (is?.isSiteAdmin ?? false);
    if (!was) yield { type: 'add', subject };
    if (isRenamed || (adminChanged && logAdminChanges)) yield { type: 'update', subject };
  }
}

/** Site groups, those of links included. There is one record for each member who joins or leaves. */
export function* diffGroups(before: Site, after: Site): Changes {
  const [old, current] = [byId(before.principals.groups), byId(after.principals.groups)];
  for (const [groupId, group] of current) {
    const subject: Subject = { kind: 'Group', groupId };
    const was = old.get(groupId);
    if (!was) yield { type: 'add', subject };
    else if (was.title !== group.title) yield { type: 'update', subject };

    const [had, has] = [byId(was?.members ?? []), byId(group.members)];
    for (const id of has.keys()) if (!had.has(id)) yield { type: 'memberAdd', subject };
    for (const id of had.keys()) if (!has.has(id)) yield { type: 'memberDelete', subject };
  }
  for (const groupId of old.keys()) {
    if (!current.has(groupId)) yield { type: 'delete', subject: { kind: 'Group', groupId } };
  }
}
