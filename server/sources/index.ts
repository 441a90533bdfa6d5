import type { Source } from '../scans/source';
import type { SourceName } from '../scans/vocabulary';
import { planSites } from './sharepoint/plan-sites';
import { collectSiteTakingAccess } from './sharepoint/take-access/take-access';

const SOURCES: Record<SourceName, Source> = {
  sharepoint: { plan: planSites, read: collectSiteTakingAccess },
};

export function sourceNamed(name: string): Source {
  const source = SOURCES[name as SourceName];
  if (!source) throw new Error(`This worker does not know the source ${name}.`);
  return source;
}
