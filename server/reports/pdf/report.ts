import type { Brand } from '@/server/branding/brand';
import type { ReportContent } from '../content/report-content';
import type { Words } from '../words';
import type { Palette } from './theme';

/** What every part draws from. It is a prop and not a context, because a page's layout cannot use hooks. */
export interface Report {
  content: ReportContent;
  brand: Brand;
  words: Words;
  palette: Palette;
  /** Why the report is not the whole picture, a sentence each. */
  caveats: string[];
  /** The page of each section, by title. It is filled while the pages are laid out. */
  contents: Map<string, number>;
}

export interface ReportProps {
  report: Report;
}
