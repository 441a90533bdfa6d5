import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { zip } from '@/server/collections';
import { type FactDraft, withDraft } from '@/server/facts/draft';
import { withoutBookkeeping } from '@/server/facts/fact-tables';
import { amendFacts } from '@/server/facts/publish';
import { type FactVersion, heldAt } from '@/server/facts/versions';
import { lockFindings } from '@/server/findings/events';
import { reexamineFactSet } from '@/server/findings/examine';
import { lockJob } from '@/server/scans/job-queries';
import type { Reading } from '@/server/scans/source';
import type { Risk } from '@/server/scans/vocabulary';
import { riskOf } from '../deviations/risk';
import { scanDirectory } from '../directory/scan-directory';
import { principalsWithin } from '../principals/members';
import type { Principal } from '../principals/principal';
import { readPrincipals } from '../principals/read-principals';
import { SitePrincipals } from '../principals/site-principals';
import { reads } from '../reads';
import { loadPrincipals } from '../results/stored-members';
import { applyLinkDetails } from './link-details';

type Needs = Pick<Reading, 'db' | 'job' | 'microsoft'>;

interface Site extends FactVersion {
  targetId: string;
  address: string;
  linkKeys: string[];
}

const SUPERSEDED = 'A newer scan holds newer results for this site. Use that scan instead.';
const GONE = 'This link no longer exists. Scan the site again.';

/**
 * Brings these links' details, members and risk up to date in the job's results.
 * Directory groups stay as the job read them, since the site's other principals hold them too.
 * Returns a reason for each link that could not be read, and so stays as the scan found it.
 */
export async function refreshSiteLinks(needs: Needs, site: Site): Promise<string[]> {
  const { db, job, microsoft } = needs;
  const newest = await db.selectFrom('fact_sets').select('version').where('id', '=', site.setId).executeTakeFirst();
  if (newest?.version !== site.version) return site.linkKeys.map(() => SUPERSEDED);

  const stored = await loadPrincipals(db, site, site.linkKeys);
  const principals = new SitePrincipals(scanDirectory({ ...needs, worthRetrying: () => false }));
  await readPrincipals(microsoft.sharepoint, site.address, principals);

  const problems: string[] = [];
  const fresh: Principal[] = [];
  const links = site.linkKeys.flatMap((key) => {
    const { link, scope } = stored.get(key) ?? {};
    const principal = principals.principal(key);
    if (link && scope && principal) return [{ principal: Object.assign(principal, { scope }), holder: link.holder }];
    problems.push(GONE);
    return [];
  });
  for (const [webUrl, inWeb] of Map.groupBy(links, ({ holder }) => holder.web_url)) {
    const paths = [...new Set(inWeb.map(({ holder }) => holder.path))];
    const outcomes = zip(paths, await microsoft.sharepoint.readEach(webUrl, paths.map(reads.sharingLinks)));
    const byPath = Map.groupBy(inWeb, ({ holder }) => holder.path);
    for (const [path, outcome] of outcomes) {
      for (const { principal, holder } of byPath.get(path) ?? [])
        applyLinkDetails(principals, principal, holder, outcome);
    }
  }
  await principals.resolve(links.map(({ principal }) => principal.key));
  for (const { principal } of links) {
    const problem =
      principal.link?.problem ??
      principalsWithin(principal, principals).find((p) => p.directory_problem)?.directory_problem;
    if (problem) problems.push(problem);
    else fresh.push(principal);
  }

  const saved = await withDraft(db, async (draft) => {
    await stageLinks(needs, draft, site, principals, fresh);
    return db.transaction().execute(async (trx) => {
      await lockJob(trx, job.id);
      await lockFindings(trx, [job.fact_owner_id]);
      const amended = await amendFacts(trx, draft, site, ['sharepoint_principals', 'sharepoint_deviations']);
      if (!amended) return false;
      await moveTargets(trx, site, amended);
      await reexamineFactSet(trx, job.fact_owner_id, site.setId);
      return true;
    });
  });
  return saved ? problems : site.linkKeys.map(() => SUPERSEDED);
}

/** The links, whoever is in them, and the deviations of all those, whose risk may have changed. */
async function stageLinks({ db }: Needs, draft: FactDraft, site: Site, principals: SitePrincipals, links: Principal[]) {
  const changed = [...new Set(links.flatMap((link) => principalsWithin(link, principals)))];
  const keys = changed.map(({ key }) => key);
  await principals.resolve(keys);
  await draft.add('sharepoint_principals', changed);

  const deviations = await db
    .selectFrom('sharepoint_deviations')
    .selectAll()
    .where('fact_set_id', '=', site.setId)
    .where(heldAt('sharepoint_deviations', site.version))
    .where('stale', '=', false)
    .where((eb) => eb('principal_key', '=', eb.fn.any(eb.val(keys))))
    .execute();
  await draft.add(
    'sharepoint_deviations',
    deviations.map((row) => ({
      ...withoutBookkeeping(row),
      risk: riskOf(principals.resolved(row.principal_key).grantee, BigInt(row.role_mask)),
    })),
  );
}

/** Later scans that found the site unchanged move along, so that the newest scan never shows older results. */
async function moveTargets(trx: Transaction, from: Site, { setId, version }: FactVersion) {
  const countOf = (risk: Risk) =>
    trx
      .selectFrom('sharepoint_deviations')
      .select(sql<number>`count(*)`.as('count'))
      .where('fact_set_id', '=', setId)
      .where(heldAt('sharepoint_deviations', version))
      .where('stale', '=', false)
      .where('risk', '=', risk);
  await trx
    .updateTable('scan_targets')
    .set({
      fact_version: version,
      critical_count: countOf('critical'),
      high_count: countOf('high'),
      medium_count: countOf('medium'),
      low_count: countOf('low'),
    })
    .where('fact_set_id', '=', setId)
    .where('fact_version', '=', from.version)
    .where('finished_at', '>=', trx.selectFrom('scan_targets').select('finished_at').where('id', '=', from.targetId))
    .execute();
}
