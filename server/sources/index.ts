import type { Source } from '../scans/source';
import type { SourceName } from '../scans/vocabulary';
import { sharepoint } from './sharepoint';

export const SOURCES: Record<SourceName, Source> = { sharepoint };

export function sourceNamed(name: string): Source {
  const source = SOURCES[name as SourceName];
  if (!source) throw new Error(`This worker does not know the source ${name}.`);
  return source;
}
