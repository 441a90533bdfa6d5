import { Text, View } from '@react-pdf/renderer';
import type { SourceCell, SourceSection, SourceTable } from '../../content/report-content';
import { Paragraph, Section, Subheading } from '../parts/headings';
import { Severity } from '../parts/severity';
import { CutTable } from '../parts/table';
import { Tiles } from '../parts/tiles';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';
import { neverRead } from '../verdict';

/** Any source's own section. */
export function Source({ report, source }: ReportProps & { source: SourceSection }) {
  const { content, words, caveats } = report;
  // Its zeros would pass for good news.
  if (neverRead(content))
    return <Section report={report} title={source.title} introduction={words.t('pdf.nothingRead')} />;

  const tiles = source.figures.map(({ label, value, severity }) => ({
    key: label,
    value: words.number(value),
    below: (
      <>
        <Text style={TYPE.cell}>{label}</Text>
        {severity && value > 0 && (
          <View style={{ marginTop: 'auto', paddingTop: 4 }}>
            <Severity report={report} severity={severity} />
          </View>
        )}
      </>
    ),
  }));
  const introduction =
    caveats.length > 0 ? `${source.introduction} ${words.t('pdf.onlyWhatWasRead')}` : source.introduction;
  return (
    <Section report={report} title={source.title} introduction={introduction}>
      <Tiles tiles={tiles} />
      {source.tables.map((table) => (
        <TitledTable key={table.title} report={report} table={table} />
      ))}
    </Section>
  );
}

function TitledTable({ report, table }: ReportProps & { table: SourceTable }) {
  function draw(cell: SourceCell = '') {
    if (typeof cell === 'object') return <Severity report={report} severity={cell.severity} />;
    return typeof cell === 'number' ? report.words.number(cell) : cell;
  }
  const columns = table.columns.map((column, index) => ({ ...column, cell: (row: SourceCell[]) => draw(row[index]) }));

  return table.total > 0 ? (
    <>
      <Subheading>{table.title}</Subheading>
      <CutTable report={report} columns={columns} cut={table} rest="portal" />
    </>
  ) : (
    <View wrap={false}>
      <Subheading>{table.title}</Subheading>
      <Paragraph muted>{table.whenEmpty}</Paragraph>
    </View>
  );
}
