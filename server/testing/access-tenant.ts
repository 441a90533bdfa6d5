import { parse } from 'csv-parse/sync';
import type { z } from 'zod';
import type { TenantFile } from '@/simulator/tenant-file';
import { DAY_MS, fromNow } from '../clock';
import type { download } from '../schemas';
import { ANN, BOB, file, GUEST, guid, library, sharedByLink, site, tenant } from './tenant-parts';

export const CAT = 'user:cat@acme.example';
export const VISITOR = 'visitor:vic@supplier.example';

const [ALL, SALES, TEAM, BOARD, HIDDEN] = [guid(1), guid(2), guid(3), guid(4), guid(5)];
const inDays = (days: number) => fromNow(days * DAY_MS).toISOString();

const groups: TenantFile['groups'] = [
  { id: ALL, name: 'All', kind: 'security', members: [`group:${SALES}`, CAT] },
  { id: SALES, name: 'Sales', kind: 'security', members: [BOB] },
  { id: TEAM, name: 'Team', kind: 'm365', members: [ANN, GUEST], owners: [BOB] },
  // Hidden is granted nothing itself, so its own members are never read.
  { id: BOARD, name: 'Board', kind: 'security', members: [`group:${HIDDEN}`] },
  { id: HIDDEN, name: 'Hidden', kind: 'security', members: [BOB] },
];

const users: TenantFile['users'] = [
  { upn: ANN.slice(5), name: 'Ann', jobTitle: 'Controller', department: 'Finance' },
  { upn: BOB.slice(5), name: 'Bob', department: 'Sales' },
  { upn: CAT.slice(5), name: 'Cat', enabled: false },
  { upn: GUEST.slice(5), name: 'Gus' },
];

/** Every route, and every kind of link. Each call gives new objects, for a test to change. */
export function accessTenant() {
  const docs = library([
    { ...file(1, 'Fin', [BOB, 'Design'], [BOB, 'Restricted View']), items: [{ id: 2, name: 'inherits.docx' }] },
    file(3, 'Finance 100%25 #1.xlsx', [`group:${ALL}`, 'Read']),
    file(4, 'sales', [`group:${SALES}`, 'Edit']),
    file(5, 'board', [`group:${BOARD}`, 'Read']),
    file(6, 'staff', ['staff', 'Edit'], [CAT, 'Read'], [GUEST, 'Read']),
    file(7, 'passage', [BOB, 'Limited Access']),
  ]);
  const shared = library([
    sharedByLink(1, 'public', { kind: 'AnonymousView', audience: 'anyone', password: true }),
    sharedByLink(2, 'org', { kind: 'OrganizationEdit', audience: 'organization', members: [ANN] }, 'Contribute'),
    sharedByLink(3, 'soon', { members: [BOB, VISITOR], expires: inDays(10) }),
    sharedByLink(4, 'later', { members: [`group:${TEAM}`], expires: inDays(40) }),
    sharedByLink(5, 'expired', { audience: 'anyone', members: [BOB], expires: inDays(-1) }),
  ]);
  const hr = site('hr', [docs], {
    admins: [`owners:${TEAM}`],
    groups: [{ title: 'Members', members: [ANN, `group:${TEAM}`] }],
  });
  const news = site('news', [shared], { groups: [], grants: [['everyone', 'Read']] });
  return { docs, hr, news, contents: tenant([hr, news], { groups, users }) };
}

export async function csvRows({ body }: z.output<typeof download>): Promise<Record<string, string>[]> {
  return parse(await new Response(body).text(), { bom: true, columns: true });
}
