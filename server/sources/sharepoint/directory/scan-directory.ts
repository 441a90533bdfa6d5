import { AdvisoryLocks } from '@/server/advisory-lock';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { withDraft } from '@/server/facts/draft';
import { publishFacts } from '@/server/facts/publish';
import type { Reading } from '@/server/scans/source';
import type { DirectoryClaim } from '../principals/claims';
import type { Directory, Expansion } from './directory';
import { readGroup } from './read-group';
import { storedDirectoryMembers } from './stored-directory-members';

type Needs = Pick<Reading, 'db' | 'job' | 'microsoft' | 'worthRetrying'>;

const unread = ({ message }: RemoteError): Expansion => ({
  directory_state: 'unread',
  directory_problem: message,
  directory_set_id: null,
  directory_version: null,
});

/** Reads each group from Graph once per job, whichever worker and site meets it first. */
export function scanDirectory({ db, job, microsoft, worthRetrying }: Needs): Directory {
  // Whoever holds the lock may be waiting for the quota.
  const locks = new AdvisoryLocks(db, microsoft.wait);

  const findEarlierRead = (claim: DirectoryClaim): Promise<Expansion | undefined> =>
    db
      .selectFrom('scan_group_reads')
      .select([
        'state as directory_state',
        'problem as directory_problem',
        'fact_set_id as directory_set_id',
        'fact_version as directory_version',
      ])
      .where('job_id', '=', job.id)
      .where('group_key', '=', claim.key)
      .executeTakeFirst();

  const readAndRecord = (claim: DirectoryClaim) =>
    withDraft(db, async (draft) => {
      const read = await readGroup(microsoft.graph, claim, draft).catch(keepRemote);
      // Such a failure says nothing about the group, so the next site gets a try of its own.
      if (read instanceof RemoteError && (read.passing || read.problem === 'out_of_time')) throw read;

      return db.transaction().execute(async (trx) => {
        let expansion: Expansion;
        if (read instanceof RemoteError) expansion = unread(read);
        else {
          const { key } = claim;
          const gaps = read.problem ? [{ address: key, reason: read.problem }] : [];
          const facts = {
            source: 'directory',
            kind: 'group',
            key,
            label: key,
            tables: ['directory_members'] as const,
            gaps,
          };
          const { setId, version } = await publishFacts(trx, draft, job.fact_owner_id, facts);
          expansion = {
            directory_state: read.state,
            directory_problem: read.problem,
            directory_set_id: setId,
            directory_version: version,
          };
        }
        await trx
          .insertInto('scan_group_reads')
          .values({
            job_id: job.id,
            group_key: claim.key,
            state: expansion.directory_state ?? 'unread',
            problem: expansion.directory_problem,
            fact_set_id: expansion.directory_set_id,
            fact_version: expansion.directory_version,
          })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        return expansion;
      });
    });

  return {
    members: storedDirectoryMembers(db),
    async expand(claim) {
      try {
        return (
          (await findEarlierRead(claim)) ??
          (await locks.hold(
            `group ${job.id} ${claim.key}`,
            async () => (await findEarlierRead(claim)) ?? readAndRecord(claim),
          ))
        );
      } catch (error) {
        const failure = keepRemote(error);
        if (worthRetrying(failure)) throw failure;
        return unread(failure);
      }
    },
  };
}
