import type { Behaviour } from '../../tenant-file';
import { type List, rootWeb, type Site, type Web } from '../site';
import type { Changes, Subject } from './change';
import { diffItems } from './diff-items';
import { diffPermissions, type Loss } from './diff-permissions';
import { diffGroups, diffRoles, diffUsers } from './diff-principals';

/** What SharePoint would log on the way from one state of a site to the next, which is less than all that differs. */
export function* diffSite(before: Site | undefined, after: Site, behaviour: Behaviour): Changes {
  if (!before) {
    yield { type: 'add', subject: { kind: 'Site' } };
    return;
  }
  if (before.spec.appCatalog !== after.spec.appCatalog) yield { type: 'update', subject: { kind: 'Site' } };
  yield* diffRoles(before, after);
  yield* diffUsers(before, after, behaviour);
  yield* diffGroups(before, after);
  yield* diffWeb(rootWeb(before), rootWeb(after), []);
  if (!behaviour.omitLinkEdits) yield* diffLinkSettings(before, after);
}

const webSubject = (web: Web): Subject => ({ kind: 'Web', webId: web.id });
const listSubject = (list: List) => ({ kind: 'List', webId: list.web.id, listId: list.id }) as const;

function* diffWeb(before: Web, after: Web, above: Loss[]): Changes {
  const subject = webSubject(after);
  if (before.title !== after.title || before.path !== after.path) yield { type: 'update', subject };
  const losses = yield* diffPermissions(subject, before, after, above);
  yield* diffChildren(before.lists, after.lists, listSubject, (old, list) => diffList(old, list, losses));
  yield* diffChildren(before.webs, after.webs, webSubject, (old, web) => diffWeb(old, web, losses));
}

const listSettings = ({ spec }: List) => JSON.stringify([spec.title, spec.path, spec.kind, spec.hidden, spec.system]);

function* diffList(before: List, after: List, above: Loss[]): Changes {
  const subject = listSubject(after);
  if (listSettings(before) !== listSettings(after)) yield { type: 'update', subject };
  yield* diffItems(before, after, yield* diffPermissions(subject, before, after, above));
}

/** A list or a subsite that comes or goes is logged without anything that it holds. */
function* diffChildren<T extends { id: string }>(
  before: T[],
  after: T[],
  subjectOf: (child: T) => Subject,
  diff: (before: T, after: T) => Changes,
): Changes {
  const unmatched = new Map(before.map((child) => [child.id, child]));
  for (const child of after) {
    const old = unmatched.get(child.id);
    unmatched.delete(child.id);
    if (old) yield* diff(old, child);
    else yield { type: 'add', subject: subjectOf(child) };
  }
  for (const child of unmatched.values()) yield { type: 'delete', subject: subjectOf(child) };
}

function* diffLinkSettings(before: Site, after: Site): Changes {
  for (const [groupId, { spec, item }] of after.liveLinks) {
    const old = before.liveLinks.get(groupId)?.spec;
    if (old && (old.audience !== spec.audience || old.expires !== spec.expires || old.password !== spec.password)) {
      yield { type: 'update', subject: { ...listSubject(item.list), kind: 'Item', itemId: item.id } };
    }
  }
}
