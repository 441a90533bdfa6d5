import type { Database } from '@/db/connect';
import type { Brand } from '@/server/branding/brand';
import { sourceNamed } from '@/server/sources';
import type { ReportContent } from '../content/report-content';
import { REPORT_SECTIONS, type ReportSection } from '../vocabulary';
import { type Words, wordsIn } from '../words';
import { renderListing } from './listing/render-listing';
import type { Content } from './markup';
import { type Section, streamPage } from './page';
import { emptyNote } from './parts';
import { caveatsOf, sightOf } from './sections/caveats';
import { coverageSection, unreadParts } from './sections/coverage';
import { acceptedSection, appendixSection, fixedSection, urgentSection } from './sections/findings';
import { sourceSection } from './sections/source';
import { summarySection } from './sections/summary';

/** Any other section is a source's. */
const GENERAL_SECTIONS: Partial<Record<ReportSection, (content: ReportContent, words: Words) => Content[]>> = {
  summary: summarySection,
  coverage: coverageSection,
  urgent: urgentSection,
  fixed: fixedSection,
  accepted: acceptedSection,
  appendix: appendixSection,
};

/** A report as one HTML file. The sources' listings are read from the database as the stream is. */
export async function renderHtml(
  db: Database,
  content: ReportContent,
  brand: Brand,
  { merge }: { merge: boolean },
): Promise<ReadableStream<Uint8Array>> {
  const { spec, audience } = content;
  const words = wordsIn(spec.language, spec.period.timeZone);
  const { t, dateTime } = words;

  async function sectionsOf(id: ReportSection): Promise<Section[]> {
    const title = t(`common.sections.${id}`);
    if (!spec.sections.includes(id)) {
      // Whatever was chosen, the file names what it could not see.
      const body = id === 'coverage' ? unreadParts(content, words) : [];
      return body.some(Boolean) ? [{ id, title: t('html.notRead'), body }] : [];
    }
    const source = content.sources.find(({ key }) => key === id);
    if (!source)
      return [{ id, title, body: GENERAL_SECTIONS[id]?.(content, words) ?? [emptyNote(t('html.nothingRead'))] }];

    const overview = { id, title: source.title, body: sourceSection(source, words) };
    // With nothing read, an empty listing would say that nothing is shared.
    const listing = sightOf(content) !== 'none' && (await sourceNamed(id).listing?.(db, spec, { merge }));
    if (!listing) return [overview];
    return [overview, { id: `${id}-rights`, title: listing.title, body: renderListing(id, listing, words) }];
  }

  const sections: Section[] = [];
  for (const id of REPORT_SECTIONS) sections.push(...(await sectionsOf(id)));

  const isOver = !spec.period.empty && spec.asOf >= spec.period.end;
  const facts = [
    { label: t('html.facts.period'), value: words.period(spec.period) },
    {
      label: t('html.facts.state'),
      value: isOver ? t('html.facts.endOf', { day: words.day(spec.period.lastDay) }) : dateTime(spec.asOf),
    },
    { label: t('html.facts.generated'), value: dateTime(spec.generatedAt) },
    { label: t('html.facts.timeZone'), value: spec.period.timeZone },
  ];
  return streamPage({ title: spec.name, audience, facts, caveats: caveatsOf(content, words), sections }, brand, words);
}
