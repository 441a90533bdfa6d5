import { z } from 'zod';
import type { Graph } from '@/server/clients/graph';
import { isRemote, RemoteError } from '@/server/clients/remote-error';
import type { FactDraft } from '@/server/facts/draft';
import { type DirectoryClaim, loginOfUser } from '../principals/claims';
import type { DirectoryMember } from '../principals/members';
import type { PrincipalKind } from '../vocabulary';

const FIELDS = 'id,displayName,userPrincipalName,mail,userType,accountEnabled';

const memberSchema = z.object({
  '@odata.type': z.string().optional(),
  id: z.string(),
  displayName: z.string().nullish(),
  userPrincipalName: z.string().nullish(),
  mail: z.string().nullish(),
  userType: z.string().nullish(),
  accountEnabled: z.boolean().nullish(),
});

type GraphMember = z.output<typeof memberSchema>;

function kindOf({
  '@odata.type': type = '#microsoft.graph.user',
  userPrincipalName,
  userType,
}: GraphMember): PrincipalKind {
  if (type.endsWith('.group')) return 'directory_group';
  if (type.endsWith('.servicePrincipal')) return 'app';
  // Devices and mail contacts can be members too, but cannot open anything.
  if (!type.endsWith('.user')) return 'system';
  // An app that may not read users is given their ids and nothing else.
  if (!userPrincipalName) return 'unknown';
  return userType === 'Guest' || /#ext#/i.test(userPrincipalName) ? 'guest' : 'user';
}

const toMember = (member: GraphMember): DirectoryMember => ({
  key: member.id,
  kind: kindOf(member),
  login: member.userPrincipalName ? loginOfUser(member.userPrincipalName) : null,
  name: member.displayName ?? member.userPrincipalName ?? member.id,
  email: member.mail ?? null,
  enabled: member.accountEnabled ?? null,
});

function explainRoleRefusal(error: unknown): never {
  if (!isRemote(error, 'denied')) throw error;
  throw new RemoteError('denied', `It is either a deleted group or a directory role. ${error.message}`);
}

export interface GroupRead {
  state: 'read' | 'deleted' | 'unread';
  problem: string | null;
}

/** Stages everyone behind a claim, through any nesting. */
export async function readGroup(graph: Graph, claim: DirectoryClaim, draft: FactDraft): Promise<GroupRead> {
  let nameless = 0;

  /** The members at this path, as far as they are groups themselves. Undefined if there is nothing at the path. */
  async function stage(path: string, permission: string, paged = true) {
    const groupIds: string[] = [];
    let pagesRead = 0;
    try {
      const query = { $select: FIELDS, ...(paged && { $top: 999 }) };
      for await (const page of graph.list({ path, query, schema: memberSchema, permission })) {
        pagesRead++;
        const members = page.map(toMember).filter(({ kind }) => kind !== 'system');
        nameless += members.filter(({ kind }) => kind === 'unknown').length;
        groupIds.push(...members.filter(({ kind }) => kind === 'directory_group').map(({ key }) => key));
        await draft.add(
          'directory_members',
          members.map((member) => ({ ...member, scope: '' })),
        );
      }
      return groupIds;
    } catch (error) {
      if (pagesRead === 0 && isRemote(error, 'missing')) return undefined;
      throw error;
    }
  }

  const stageGroup = (id: string, relation = 'transitiveMembers') =>
    stage(`/groups/${id}/${relation}`, 'GroupMember.Read.All');

  async function stageRole() {
    // Which of a role's two ids the claim holds is not documented.
    for (const role of [`/directoryRoles/${claim.groupId}`, `/directoryRoles(roleTemplateId='${claim.groupId}')`]) {
      const groupIds = await stage(`${role}/members`, 'RoleManagement.Read.Directory', false);
      for (const id of groupIds ?? []) await stageGroup(id);
      if (groupIds) return groupIds;
    }
    return undefined;
  }

  const found =
    (await stageGroup(claim.groupId, claim.owners ? 'owners' : undefined)) ??
    (claim.mayBeRole && (await stageRole().catch(explainRoleRefusal)));
  if (!found) return { state: 'deleted', problem: null };
  if (nameless === 0) return { state: 'read', problem: null };
  return {
    state: 'unread',
    problem: `Graph gave no details of ${nameless} of the members, so guests cannot be told from staff. Give the app the application permission User.Read.All.`,
  };
}
