import { sql } from 'kysely';
import { keepRemote, RemoteError, undefinedIfMissing } from '@/server/clients/remote-error';
import { mapConcurrently } from '@/server/collections';
import { withDraft } from '@/server/facts/draft';
import { amendFacts } from '@/server/facts/publish';
import { lockJob } from '@/server/scans/job-queries';
import type { Reading } from '@/server/scans/source';
import type { SiteScan } from '../collect/site-scan';
import { namesEntraAccount } from '../principals/claims';
import { findUserDirectory, readUser } from './users';

const LOOK_UPS_AT_ONCE = 4;

/**
 * The tenant's users are read when a scan begins, so an account made since then would pass for a deleted one. This asks
 * Graph after each login that is new to the site and missing from the directory, once per scan.
 */
export async function confirmMissingAccounts(reading: Reading, { principals, earlier, gaps, siteUrl }: SiteScan) {
  const { db, job, microsoft } = reading;
  const directory = await findUserDirectory(db, job.fact_owner_id);
  if (directory?.problem !== null) return;

  const logins = principals.all.map(({ login }) => login.toLowerCase()).filter(namesEntraAccount);
  const { rows: missing } = await sql<{ login: string }>`
    select unnest(${logins}::text[]) as login
    except select login from directory_users
      where fact_set_id = ${directory.setId} and until_version is null and login = any(${logins}::text[])
    except select lower(login) from sharepoint_principals
      where fact_set_id = ${earlier?.set.id ?? null} and until_version is null
    except select group_key from scan_group_reads where job_id = ${job.id}`.execute(db);
  if (missing.length === 0) return;

  const answers = await mapConcurrently(missing, LOOK_UPS_AT_ONCE, async ({ login }) => ({
    login,
    user: await readUser(microsoft.graph, login).catch(undefinedIfMissing).catch(keepRemote),
  }));
  const failure = answers.map(({ user }) => user).find((user) => user instanceof RemoteError);
  if (failure) gaps.noteFailure({ url: siteUrl }, 'An account could not be looked up.', failure);

  await withDraft(db, async (draft) => {
    await draft.add(
      'directory_users',
      answers.flatMap(({ user }) => (user && !(user instanceof RemoteError) ? user : [])),
    );
    const deleted = answers.filter(({ user }) => !user);
    await db.transaction().execute(async (trx) => {
      // The job's lock also keeps its other sites from amending the directory meanwhile.
      const newest = (await lockJob(trx, job.id)) && (await findUserDirectory(trx, job.fact_owner_id));
      if (!newest) return;
      if (draft.size > 0) await amendFacts(trx, draft, newest, ['directory_users']);
      if (failure) {
        const gap = { address: 'users', reason: `An account could not be looked up. ${failure.message}` };
        await trx
          .updateTable('fact_sets')
          .set({ gaps: JSON.stringify([gap]) })
          .where('id', '=', newest.setId)
          .execute();
      }
      await sql`insert into scan_group_reads (job_id, group_key, state)
        select ${job.id}, unnest(${deleted.map(({ login }) => login)}::text[]), 'deleted' on conflict do nothing`.execute(
        trx,
      );
    });
  });
}
