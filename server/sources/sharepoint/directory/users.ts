import { z } from 'zod';
import type { Database } from '@/db/connect';
import type { Graph } from '@/server/clients/graph';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { type FactDraft, withDraft } from '@/server/facts/draft';
import { publishFacts } from '@/server/facts/publish';
import { lockJob } from '@/server/scans/job-queries';
import { gapSchema } from '@/server/scans/schemas';
import type { Planning } from '@/server/scans/source';
import { loginOfUser } from '../principals/claims';

const IDENTITY = { source: 'directory', kind: 'users', key: 'users' };

const userSchema = z.object({
  id: z.string(),
  userPrincipalName: z.string(),
  displayName: z.string().nullish(),
  mail: z.string().nullish(),
  jobTitle: z.string().nullish(),
  department: z.string().nullish(),
  userType: z.string().nullish(),
  accountEnabled: z.boolean().nullish(),
});

/** The fact set that holds a customer's `directory_users`. With a problem, those are what an earlier scan read. */
export async function findUserDirectory(db: Database, ownerId: string) {
  const set = await db
    .selectFrom('fact_sets')
    .select(['id as setId', 'version', 'read_at', 'gaps'])
    .where((eb) => eb.and({ owner_id: ownerId, ...IDENTITY }))
    .executeTakeFirst();
  if (!set) return undefined;
  const { gaps, ...directory } = set;
  return { ...directory, problem: gapSchema.array().parse(gaps)[0]?.reason ?? null };
}

/** Reads all of the tenant's accounts. Returns the reason if that failed, and keeps the earlier ones as stale. */
export function readUserDirectory(planning: Planning): Promise<string | undefined> {
  const { db, job } = planning;
  return withDraft(db, async (draft) => {
    const failure = await stageUsers(planning, draft).catch(keepRemote);
    const reason =
      failure instanceof RemoteError ? `The tenant's users could not be read. ${failure.message}` : undefined;
    const gaps = reason ? [{ address: 'users', reason, scope: '' }] : [];
    const read = { ...IDENTITY, label: 'Users', tables: ['directory_users'] as const, gaps };
    await db.transaction().execute(async (trx) => {
      // The customer may have been erased meanwhile, and nothing would ever delete these.
      const current = await lockJob(trx, job.id);
      if (current && !current.finished_at) await publishFacts(trx, draft, job.fact_owner_id, read);
    });
    return reason;
  });
}

const USERS = {
  query: { $select: Object.keys(userSchema.shape).join() },
  schema: userSchema,
  permission: 'User.Read.All',
};

const toFact = (user: z.output<typeof userSchema>) => ({
  key: user.id,
  scope: '',
  upn: user.userPrincipalName,
  login: loginOfUser(user.userPrincipalName),
  name: user.displayName ?? user.userPrincipalName,
  email: user.mail ?? null,
  job_title: user.jobTitle ?? null,
  department: user.department ?? null,
  is_guest: user.userType === 'Guest' || /#ext#/i.test(user.userPrincipalName),
  enabled: user.accountEnabled ?? null,
});

async function stageUsers({ microsoft }: Planning, draft: FactDraft) {
  const pages = microsoft.graph.list({ ...USERS, path: '/users', query: { ...USERS.query, $top: 999 } });
  for await (const page of pages) await draft.add('directory_users', page.map(toFact));
}

/** The account behind one of SharePoint's logins. */
export async function readUser(graph: Graph, login: string) {
  const upn = login.slice(loginOfUser('').length);
  return toFact(await graph.read({ ...USERS, path: `/users/${encodeURIComponent(upn)}` }));
}
