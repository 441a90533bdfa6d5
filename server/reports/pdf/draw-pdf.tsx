import { Document, Page, renderToBuffer, View } from '@react-pdf/renderer';
import { wordsIn } from '../words';
import { frameOf } from './parts/frame';
import type { PdfOrder } from './render-pdf';
import type { Report } from './report';
import { Accepted } from './sections/accepted';
import { Appendix } from './sections/appendix';
import { Cover } from './sections/cover';
import { Coverage } from './sections/coverage';
import { Customers } from './sections/customers';
import { Fixed } from './sections/fixed';
import { Source } from './sections/source';
import { Summary } from './sections/summary';
import { Urgent } from './sections/urgent';
import { shortenForPrint } from './shorten';
import { loadFonts } from './text/fonts';
import { mapStrings, printable, withoutControls } from './text/printable';
import { INK, paletteOf } from './theme';
import { caveatsOf } from './verdict';

/** Blocks the event loop for seconds. A worker calls `renderPdf` instead. */
export async function drawPdf(order: PdfOrder): Promise<Uint8Array> {
  const plain = mapStrings({ ...order, content: shortenForPrint(order.content) }, withoutControls);
  const fonts = await loadFonts(plain);
  const { content, brand } = mapStrings(plain, (text) => printable(text, fonts.hasGlyph));
  const { spec } = content;
  const words = wordsIn(spec.language, spec.period.timeZone);
  const report: Report = {
    content,
    brand,
    words,
    palette: paletteOf(brand.colour),
    caveats: caveatsOf(content, words),
    contents: new Map(),
  };

  const page = { size: 'A4', style: { fontFamily: fonts.families, color: INK } } as const;
  const frame = frameOf(report);
  const chapters = chaptersOf(report);
  return renderToBuffer(
    <Document
      title={`${plain.content.spec.name} – ${plain.content.audience}`}
      subject={words.period(spec.period)}
      author={plain.brand.companyName}
      creator="Clearview"
      language={words.locale}
      creationDate={spec.generatedAt}
    >
      <Page {...page} wrap={false}>
        <Cover report={report} />
      </Page>
      {spec.sections.includes('summary') && (
        <Page {...page} layout={frame} wrap={false}>
          <Summary report={report} />
        </Page>
      )}
      {/* With a layout, react-pdf measures the flow once rather than once for each page, so it may be long. */}
      {chapters.length > 0 && (
        <Page {...page} layout={frame}>
          <View style={{ gap: 32 }}>{chapters}</View>
        </Page>
      )}
      {spec.sections.includes('appendix') && (
        <Page {...page} layout={frame}>
          <Appendix report={report} />
        </Page>
      )}
    </Document>,
  );
}

/** What asks for action comes first. The lists of sites can run to many pages. */
function chaptersOf(report: Report) {
  const { spec, customers, sources } = report.content;
  const chosen = new Set(spec.sections);
  return [
    customers.total > 0 && <Customers key="customers" report={report} />,
    chosen.has('urgent') && <Urgent key="urgent" report={report} />,
    chosen.has('fixed') && <Fixed key="fixed" report={report} />,
    chosen.has('accepted') && <Accepted key="accepted" report={report} />,
    ...sources.map((source) => chosen.has(source.key) && <Source key={source.key} report={report} source={source} />),
    chosen.has('coverage') && <Coverage key="coverage" report={report} />,
  ].filter(Boolean);
}
