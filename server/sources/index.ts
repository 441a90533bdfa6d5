import type { Source } from '../scans/source';
import type { SourceName } from '../scans/vocabulary';
import { collectSite } from './sharepoint/collect/collect-site';
import { planSites } from './sharepoint/plan-sites';

const SOURCES: Record<SourceName, Source> = {
  sharepoint: { plan: planSites, read: collectSite },
};

export function sourceNamed(name: string): Source {
  const source = SOURCES[name as SourceName];
  if (!source) throw new Error(`This worker does not know the source ${name}.`);
  return source;
}
