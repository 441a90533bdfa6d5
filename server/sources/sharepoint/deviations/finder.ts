import type { Grant } from './roles';

interface Securable {
  url: string;
  /** Null when it inherits. */
  grants: Grant[] | null;
}

export interface Deviation<Subject> extends Grant {
  object: Subject;
  /** How many objects below repeat this grant. Still rises while objects below are judged. */
  folded: number;
}

const grantKey = ({ principalKey, role }: Grant) => `${principalKey} ${role.id}`;

/** Nearest first, by whole segments: /Fin is no ancestor of /Finance. */
export function* ancestorsOf(path: string) {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) yield path.slice(0, end);
}

/** Finds the grants that go beyond a site's root, each on the highest object that has it. */
export class DeviationFinder<Subject extends Securable> {
  private readonly rootMasks = new Map<string, bigint>();
  private readonly reported = new Map<string, Map<string, Deviation<Subject>>>();

  constructor(rootGrants: Grant[]) {
    for (const { principalKey, role } of rootGrants) {
      this.rootMasks.set(principalKey, (this.rootMasks.get(principalKey) ?? 0n) | role.mask);
    }
  }

  /** Objects may come in any order, but their ancestors must be among them or have been judged before. */
  judge(objects: readonly Subject[]): Deviation<Subject>[] {
    return objects.toSorted((a, b) => a.url.length - b.url.length).flatMap((object) => this.judgeOne(object));
  }

  /** Frees the memory of objects below which nothing more will be judged. */
  forget(objects: readonly Subject[]) {
    for (const { url } of objects) this.reported.delete(url.toLowerCase());
  }

  private judgeOne(object: Subject) {
    const path = object.url.toLowerCase();
    const added = (object.grants ?? []).filter((grant) => this.addsToRoot(grant));
    if (added.length === 0) return [];

    const above = [...ancestorsOf(path)].flatMap((ancestor) => this.reported.get(ancestor) ?? []);
    const own = new Map<string, Deviation<Subject>>();
    for (const [key, grant] of new Map(added.map((grant) => [grantKey(grant), grant]))) {
      const higher = above.find((deviations) => deviations.has(key))?.get(key);
      if (higher) higher.folded++;
      else own.set(key, { ...grant, object, folded: 0 });
    }
    if (own.size > 0) this.reported.set(path, own);
    return [...own.values()];
  }

  private addsToRoot({ principalKey, role }: Grant) {
    return (role.mask & ~(this.rootMasks.get(principalKey) ?? 0n)) !== 0n;
  }
}
