import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { type FactVersion, heldAt } from '@/server/facts/versions';
import type { Reading, TargetRead } from '@/server/scans/source';
import { collectSite, skippedAsAppCatalog } from './collect/collect-site';
import { EarlierRead } from './rescan/earlier-read';
import { glanceAt } from './rescan/glance';

/** Reads one site: whole in a full scan, and in a rescan as little of it as gives the same result. */
export async function readSite(reading: Reading): Promise<TargetRead> {
  const { db, job, address } = reading;
  if (job.mode === 'full') return collectSite(reading);

  const earlier = await EarlierRead.find(db, job.fact_owner_id, { address });
  if (!earlier) return { ...(await collectSite(reading)), note: 'It has not been read at this address before.' };
  const glance = await glanceAt(reading, earlier);
  if ('whyNot' in glance) return { ...(await collectSite(reading)), note: glance.whyNot };
  if (!glance.isUnchanged) return collectSite(reading, { ...glance, earlier });

  const { url, title } = earlier.root;
  const named = { address: url, title: title ?? url };
  const skipped = skippedAsAppCatalog(job, glance.web);
  if (skipped) return { ...named, skipped };
  const riskCounts = await countRisks(db, earlier.version);
  return { ...named, riskCounts, unchanged: earlier.version, changeToken: glance.changeToken };
}

async function countRisks(db: Database, { setId, version }: FactVersion) {
  const counts = await db
    .selectFrom('sharepoint_deviations')
    .select(['risk', sql<number>`count(*)::integer`.as('count')])
    .where('fact_set_id', '=', setId)
    .where(heldAt('sharepoint_deviations', version))
    .groupBy('risk')
    .execute();
  return { critical: 0, high: 0, medium: 0, low: 0, ...Object.fromEntries(counts.map((row) => [row.risk, row.count])) };
}
