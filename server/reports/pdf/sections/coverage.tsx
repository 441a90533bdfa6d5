import { Text } from '@react-pdf/renderer';
import type { Cut, Place } from '../../content/report-content';
import { withCustomer } from '../parts/finding-columns';
import { Section, Subheading } from '../parts/headings';
import { Caveats } from '../parts/notice';
import { type Column, CutTable } from '../parts/table';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';

export function Coverage({ report }: ReportProps) {
  const { t, dateTime } = report.words;
  const { lastReadAt, scansInPeriod, examined, unread, gaps, skipped } = report.content.coverage;
  const introduction = lastReadAt
    ? t('pdf.coverage.introduction', { scans: scansInPeriod, time: dateTime(lastReadAt) })
    : undefined;

  const site: Column<Place> = {
    header: t('pdf.columns.site'),
    width: 3.2,
    cell: ({ customer, title, address }) => {
      const name = withCustomer(report, customer, title);
      return (
        <>
          {name ? <Text style={TYPE.strong}>{name}</Text> : null}
          <Text style={TYPE.cell}>{address}</Text>
        </>
      );
    },
  };
  const why = { header: t('pdf.columns.reason'), width: 2.4 };

  return (
    <Section report={report} title={t('common.sections.coverage')} introduction={introduction}>
      <Caveats report={report} />
      <List
        report={report}
        title={t('pdf.coverage.unread', { count: unread.total })}
        cut={unread}
        columns={[
          site,
          {
            ...why,
            cell: ({ extent, reason }) => (
              <>
                <Text style={TYPE.strong}>{t(`pdf.coverage.${extent}`)}</Text>
                <Text style={TYPE.cell}>{reason}</Text>
              </>
            ),
          },
        ]}
      />
      <List
        report={report}
        title={t('pdf.coverage.gaps', { count: gaps.total })}
        cut={gaps}
        columns={[
          { header: t('pdf.columns.missing'), width: 1, cell: (gap) => withCustomer(report, gap.customer, gap.text) },
        ]}
      />
      <List
        report={report}
        title={t('pdf.coverage.examined', { count: examined.total })}
        cut={examined}
        columns={[
          { header: site.header, width: 1, cell: ({ customer, title }) => withCustomer(report, customer, title) },
          { header: t('pdf.columns.address'), width: 2, cell: ({ address }) => address },
        ]}
      />
      <List
        report={report}
        title={t('pdf.coverage.skipped', { count: skipped.total })}
        cut={skipped}
        columns={[site, { ...why, cell: ({ reason }) => reason }]}
      />
    </Section>
  );
}

const List = <Row,>({
  title,
  ...table
}: ReportProps & { title: string; cut: Cut<Row>; columns: Column<NoInfer<Row>>[] }) =>
  table.cut.total > 0 && (
    <>
      <Subheading>{title}</Subheading>
      <CutTable {...table} rest="spreadsheet" />
    </>
  );
