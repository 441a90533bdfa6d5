// What SharePoint puts in every site by itself. None of it opens any content, and a scanner has to see past it.
import type { Grant, SiteSpec } from '../tenant-file';
import { USER } from './claims';
import type { Principals } from './principals';
import type { AnyListSpec } from './site';

const SYSTEM_ACCOUNT_ID = 1073741823;
const LIMITED_ACCESS_GROUP = 'system:limited-access';

export const PLUMBING_ROOT_GRANT: Grant = [LIMITED_ACCESS_GROUP, 'Web-Only Limited Access'];

export function addPlumbingPrincipals(principals: Principals, rootWebId: string): void {
  const system = (loginName: string, title: string) => ({ loginName, title, principalType: USER }) as const;
  principals.addUser(system('SHAREPOINT\\system', 'System Account'), SYSTEM_ACCOUNT_ID);
  principals.addUser(system('i:0i.t|00000003-0000-0ff1-ce00-000000000000|app@sharepoint', 'SharePoint App'));
  principals.addUser(system('i:0#.w|nt service\\spsearch', 'NT Service\\spsearch'));

  const title = `Limited Access System Group For Web ${rootWebId}`;
  principals.addGroup(LIMITED_ACCESS_GROUP, { title, description: title, members: [], isSystem: true });
}

const BASE = { items: [], hidden: false, system: false, unreadable: false, stallMs: 0 };

// Each grants more than most roots do, so a scanner that fails to skip one reports a deviation.
const LISTS: AnyListSpec[] = [
  {
    ...BASE,
    title: 'User Information List',
    path: '_catalogs/users',
    kind: 'list',
    template: 112,
    system: true,
    fillTo: 8,
    grants: [['everyone', 'Read']],
  },
  {
    ...BASE,
    title: 'Style Library',
    path: 'Style Library',
    kind: 'library',
    catalog: true,
    fillTo: 3,
    grants: [['staff', 'Read']],
  },
];

/** The root web's own lists, but for those that the tenant file spells out itself. */
export function plumbingLists({ lists = [] }: SiteSpec): AnyListSpec[] {
  return LISTS.filter(({ path }) => !lists.some((list) => list.path.toLowerCase() === path.toLowerCase()));
}
