import type { Database } from '@/db/connect';
import type { Brand } from '@/server/branding/brand';
import { sourceNamed } from '@/server/sources';
import type { ReportContent, SourceSection } from '../content/report-content';
import { REPORT_SECTIONS, type ReportSection } from '../vocabulary';
import { type Words, wordsIn } from '../words';
import { renderListing } from './listing/render-listing';
import { type Content, html } from './markup';
import { type Section, streamPage } from './page';
import { emptyNote } from './parts';
import { caveatsOf, sightOf } from './sections/caveats';
import { coverageSection } from './sections/coverage';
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

  async function* withListing(section: SourceSection) {
    yield* sourceSection(section, words);
    // With nothing read, an empty listing would say that nothing is shared.
    if (sightOf(content) === 'none') return;
    const listing = await sourceNamed(section.key).listing?.(db, spec, { merge });
    if (!listing) return;
    yield html`<h3>${t('html.listing.title')}</h3>`;
    yield* renderListing(section.key, listing, words);
  }

  const sections = REPORT_SECTIONS.filter((id) => spec.sections.includes(id)).map((id): Section => {
    const source = content.sources.find(({ key }) => key === id);
    if (source) return { id, title: source.title, body: withListing(source) };
    const body = GENERAL_SECTIONS[id]?.(content, words) ?? [emptyNote(t('html.nothingRead'))];
    return { id, title: t(`common.sections.${id}`), body };
  });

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
