import { Text } from '@react-pdf/renderer';
import { findingColumn, severityColumn } from '../parts/finding-columns';
import { Section } from '../parts/headings';
import { CutTable } from '../parts/table';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';

export function Accepted({ report }: ReportProps) {
  const { t, date } = report.words;
  const { accepted } = report.content;
  return (
    <Section
      report={report}
      title={t('common.sections.accepted')}
      introduction={t('pdf.accepted.introduction', { count: accepted.total })}
    >
      {accepted.total > 0 && (
        <CutTable
          report={report}
          cut={accepted}
          rest="spreadsheet"
          columns={[
            severityColumn(report),
            findingColumn(report, { width: 236 }),
            {
              header: t('pdf.accepted.why'),
              width: 165,
              cell: ({ reason, acceptedBy, until }) => (
                <>
                  <Text style={TYPE.cell}>{reason}</Text>
                  <Text style={TYPE.note}>{t('pdf.accepted.by', { name: acceptedBy, date: date(until) })}</Text>
                </>
              ),
            },
          ]}
        />
      )}
    </Section>
  );
}
