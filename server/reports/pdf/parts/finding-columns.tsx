import { Text } from '@react-pdf/renderer';
import type { ReportedFinding } from '../../content/report-content';
import type { Report, ReportProps } from '../report';
import { BOLD, MUTED, TYPE } from '../theme';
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

export function FindingName({ report, finding }: ReportProps & { finding: ReportedFinding }) {
  const { customer, name, place, subject } = finding;
  // A site with no title goes by its address, which the subject gives already.
  const where = withCustomer(report, customer, place && place !== name && !subject.startsWith(place) ? place : null);
  return (
    <Text style={TYPE.cell}>
      <Text style={{ fontWeight: BOLD }}>{name}</Text>
      {where && <Text style={{ color: MUTED }}>{` · ${where}`}</Text>}
    </Text>
  );
}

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
    cell: (finding) => (
      <>
        <FindingName report={report} finding={finding} />
        <Text style={TYPE.cell}>{finding.summary}</Text>
        {finding.subject !== finding.name && <Text style={TYPE.note}>{finding.subject}</Text>}
        {!finding.rechecked && !resolved && <Text style={TYPE.label}>{t('pdf.notRechecked')}</Text>}
      </>
    ),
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
