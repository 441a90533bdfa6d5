import { Text } from '@react-pdf/renderer';
import { findingColumn, severityColumn } from '../parts/finding-columns';
import { Section } from '../parts/headings';
import { Notice } from '../parts/notice';
import { CutTable } from '../parts/table';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';

export function Fixed({ report }: ReportProps) {
  const { t, date } = report.words;
  const { fixed, figures } = report.content;
  const { swallowed, noLongerChecked } = figures;
  const unfixed = [
    ...(swallowed > 0 ? [t('pdf.fixed.swallowed', { count: swallowed })] : []),
    ...(noLongerChecked > 0 ? [t('pdf.fixed.noLongerChecked', { count: noLongerChecked })] : []),
  ];

  return (
    <Section
      report={report}
      title={t('common.sections.fixed')}
      introduction={t('pdf.fixed.introduction', { count: fixed.total })}
      ahead={fixed.total + unfixed.length > 0 ? undefined : 0}
    >
      {unfixed.length > 0 && <Notice title={t('pdf.fixed.unfixed')} lines={unfixed} />}
      <CutTable
        report={report}
        cut={fixed}
        rest="spreadsheet"
        columns={[
          severityColumn(report),
          findingColumn(report, { width: 286, header: t('pdf.fixed.was'), resolved: true }),
          {
            header: t('pdf.fixed.when'),
            width: 115,
            cell: ({ fixedAt, how }) => (
              <>
                <Text style={TYPE.cell}>{date(fixedAt)}</Text>
                <Text style={TYPE.note}>{how}</Text>
              </>
            ),
          },
        ]}
      />
    </Section>
  );
}
