import type { ItemFile, ListFile, SiteFile, TenantFile } from '../tenant-file';
import { postJson, type startHarness } from './harness';

type Harness = Awaited<ReturnType<typeof startHarness>>;

const FLAGS = `Site Web List Item Folder File Group User SecurityPolicy Add Update DeleteObject Rename Move Restore
  SystemUpdate RoleAssignmentAdd RoleAssignmentDelete RoleDefinitionAdd RoleDefinitionUpdate RoleDefinitionDelete
  GroupMembershipAdd GroupMembershipDelete`;
export const ALL_FLAGS = Object.fromEntries(FLAGS.split(/\s+/).map((flag) => [flag, true]));
export const VERBOSE = 'application/json;odata=verbose';

export interface ChangeRow {
  __metadata: { type: string };
  ChangeToken: { StringValue: string };
  ChangeType: number;
  ItemId?: number;
}

/** `Item 7: 11` is a record of type 11 on item 7. */
export const inBrief = ({ __metadata, ItemId, ChangeType }: ChangeRow) =>
  `${__metadata.type.replace('SP.Change', '')}${ItemId ? ` ${ItemId}` : ''}: ${ChangeType}`;

export function changesRequest(start: string | undefined, query: object = ALL_FLAGS) {
  const request = postJson({ query: { ...query, ChangeTokenStart: start ? { StringValue: start } : undefined } });
  return { ...request, headers: { ...request.headers, accept: VERBOSE } };
}

/** The parts of the example site that tests edit. */
export interface Parts {
  file: TenantFile;
  site: SiteFile;
  files: ListFile;
  item(id: number): ItemFile;
}

export function partsOf(file: TenantFile): Parts {
  const site = file.sites?.[0];
  const files = site?.lists?.[0];
  if (!site || !files) throw new Error('The first site has no list.');
  const flatten = (items: ItemFile[] = []): ItemFile[] => items.flatMap((item) => [item, ...flatten(item.items)]);
  const item = (id: number) => {
    const found = flatten(files.items).find((one) => one.id === id);
    if (!found) throw new Error(`The first list has no item ${id}.`);
    return found;
  };
  return { file, site, files, item };
}

/** Connects to the example tenant, with ways to edit it and to read its change log. */
export async function watchChanges({ connect, control }: Harness, changes?: Partial<TenantFile>) {
  const acme = await connect(changes);
  const siteApi = `${acme.site}/_api/site`;

  const token = async (object = siteApi): Promise<string> =>
    (await acme.read(`${object}?$select=CurrentChangeToken`)).CurrentChangeToken.StringValue;

  const since = async (start: string | undefined, query?: object, object = siteApi): Promise<ChangeRow[]> =>
    (await acme.read(`${object}/getchanges`, changesRequest(start, query))).d.results;

  async function edit(change: (parts: Parts) => unknown): Promise<void> {
    change(partsOf(acme.file));
    await control.putTenant(acme.file);
  }

  async function loggedDuring(work: () => Promise<unknown>): Promise<string[]> {
    const start = await token();
    await work();
    return (await since(start)).map(inBrief);
  }

  const logged = (change: (parts: Parts) => unknown) => loggedDuring(() => edit(change));
  return { ...acme, siteApi, token, since, edit, loggedDuring, logged };
}
