import { Text } from '@react-pdf/renderer';
import type { ReportedFinding } from '../../content/report-content';
import type { Report } from '../report';
import { BOLD, TYPE } from '../theme';
import { Severity } from './severity';
import type { Column } from './table';

/** In a report on several customers, the customer comes first. */
export const withCustomer = ({ content }: Report, customer: string, text: string | null) =>
  [content.spec.scope !== 'one' && customer, text].filter(Boolean).join(' · ');

export const severityColumn = (report: Report): Column<Pick<ReportedFinding, 'severity'>> => ({
  header: report.words.t('pdf.columns.severity'),
  width: 62,
  cell: ({ severity }) => <Severity report={report} severity={severity} />,
});

interface FindingLook {
  width: number;
  header?: string;
  /** For a finding that no longer stands. */
  resolved?: boolean;
}

export function findingColumn(report: Report, { width, header, resolved }: FindingLook): Column<ReportedFinding> {
  const { t } = report.words;
  return {
    header: header ?? t('pdf.columns.finding'),
    width,
    cell: ({ customer, name, place, summary, subject, rechecked }) => {
      const where = withCustomer(report, customer, place === name || place === subject ? null : place);
      return (
        <>
          <Text style={TYPE.cell}>
            <Text style={{ fontWeight: BOLD }}>{name}</Text>
            {where && <Text style={{ color: TYPE.note.color }}>{` · ${where}`}</Text>}
          </Text>
          <Text style={TYPE.cell}>{summary}</Text>
          {subject !== name && <Text style={TYPE.note}>{subject}</Text>}
          {!rechecked && !resolved && <Text style={TYPE.label}>{t('pdf.notRechecked')}</Text>}
        </>
      );
    },
  };
}

export const openFindingColumns = (report: Report): Column<ReportedFinding>[] => [
  severityColumn(report),
  findingColumn(report, { width: 337 }),
  {
    header: report.words.t('pdf.columns.since'),
    width: 64,
    numeric: true,
    cell: ({ openedAt }) => report.words.date(openedAt),
  },
];
