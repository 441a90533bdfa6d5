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
  const unfixed = (['swallowed', 'noLongerChecked'] as const)
    .filter((way) => figures[way] > 0)
    .map((way) => t(`pdf.fixed.${way}`, { count: figures[way] }));
  const heading = {
    title: t('common.sections.fixed'),
    introduction: t('pdf.fixed.introduction', { count: fixed.total }),
  };
  if (fixed.total + unfixed.length === 0) return <Section report={report} {...heading} />;

  return (
    <Section report={report} {...heading}>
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
      {unfixed.length > 0 && <Notice title={t('pdf.fixed.unfixed')} lines={unfixed} />}
    </Section>
  );
}
