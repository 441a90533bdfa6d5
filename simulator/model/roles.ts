import type { Language, SiteSpec } from '../tenant-file';
import type { Numbering } from './ids';

export interface Role {
  id: number;
  name: string;
  kind: number;
  hidden: boolean;
  order: number;
  high: string;
  low: string;
}

type BuiltInRole = [name: string, id: number | null, kind: number, order: number, high: number, low: number];

const LAST = 2147483647;
const BUILT_IN: BuiltInRole[] = [
  ['Full Control', 1073741829, 5, 1, 2147483647, 4294967295],
  ['Design', 1073741828, 4, 32, 432, 1012866047],
  ['Edit', 1073741830, 6, 48, 432, 1011030767],
  ['Contribute', 1073741827, 3, 64, 432, 1011028719],
  ['Read', 1073741826, 2, 128, 176, 138612833],
  ['Restricted View', 1073741832, 8, 144, 65584, 134418433],
  ['Limited Access', 1073741825, 1, 160, 48, 134287360],
  ['Web-Only Limited Access', 1073741833, 9, 176, 560, 134221824],
  ['System.LimitedView', null, 255, LAST, 48, 134418465],
  ['System.LimitedEdit', null, 255, LAST, 48, 134418471],
];
const HIDDEN_KINDS = [1, 8, 9, 255];

const TRANSLATIONS: Record<string, Partial<Record<Language, string>>> = {
  'Full Control': { nl: 'Volledig beheer', fr: 'Contrôle total' },
  Design: { nl: 'Ontwerpen', fr: 'Conception' },
  Edit: { nl: 'Bewerken', fr: 'Modification' },
  Contribute: { nl: 'Bijdragen', fr: 'Collaboration' },
  Read: { nl: 'Lezen', fr: 'Lecture' },
  'Restricted View': { nl: 'Beperkte weergave', fr: 'Affichage restreint' },
  'Limited Access': { nl: 'Beperkte toegang', fr: 'Accès limité' },
  'Web-Only Limited Access': { nl: 'Beperkte toegang (alleen web)', fr: 'Accès limité au web uniquement' },
};

export const BUILT_IN_ROLE_NAMES = BUILT_IN.map(([name]) => name);

/** A site's role definitions, by the names that a tenant file uses for them. */
export function buildRoles(site: SiteSpec, language: Language, ids: Numbering): Map<string, Role> {
  const roles = new Map<string, Role>();
  for (const [name, id, kind, order, high, low] of BUILT_IN) {
    roles.set(name, {
      id: id ?? ids.of(name),
      name: TRANSLATIONS[name]?.[language] ?? name,
      kind,
      hidden: HIDDEN_KINDS.includes(kind),
      order,
      high: String(high),
      low: String(low),
    });
  }
  for (const { name, high, low } of site.roles) {
    // Owners can edit a built-in role. It keeps its id and kind, and gets another mask.
    const role = roles.get(name) ?? { id: ids.of(name), name, kind: 0, hidden: false, order: 0 };
    roles.set(name, { ...role, high, low });
  }
  return roles;
}

export function allowsEditing(role: Role): boolean {
  const EDIT_ITEMS = 0x4n;
  return (BigInt(role.low) & EDIT_ITEMS) !== 0n;
}

/** Limited Access and Web-Only Limited Access. */
export const opensNothing = (role: Role) => role.kind === 1 || role.kind === 9;
