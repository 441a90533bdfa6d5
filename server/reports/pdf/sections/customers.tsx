import { Text } from '@react-pdf/renderer';
import { RISKS } from '@/server/scans/vocabulary';
import type { ReportContent } from '../../content/report-content';
import { Section } from '../parts/headings';
import { type Column, CutTable } from '../parts/table';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';

type Customer = ReportContent['customers']['rows'][number];

export function Customers({ report }: ReportProps) {
  const { t, number } = report.words;

  const countColumn = (header: string, count: (customer: Customer) => number): Column<Customer> => ({
    header,
    width: 48,
    numeric: true,
    cell: (customer) => (customer.everRead || count(customer) > 0 ? number(count(customer)) : '–'),
  });
  const columns: Column<Customer>[] = [
    {
      header: t('pdf.customers.customer'),
      width: 135,
      cell: ({ name, everRead, examined, unread }) => (
        <>
          <Text style={TYPE.strong}>{name}</Text>
          <Text style={TYPE.note}>
            {everRead ? t('pdf.customers.read', { examined, total: examined + unread }) : t('pdf.customers.neverRead')}
          </Text>
        </>
      ),
    },
    ...RISKS.map((severity) => countColumn(t(`common.severity.${severity}`), ({ figures }) => figures.open[severity])),
    countColumn(t('pdf.customers.opened'), ({ figures }) => figures.opened),
    countColumn(t('pdf.customers.fixed'), ({ figures }) => figures.fixed),
  ];

  return (
    <Section report={report} title={t('pdf.customers.title')} introduction={t('pdf.customers.introduction')}>
      <CutTable report={report} columns={columns} cut={report.content.customers} rest="portal" />
    </Section>
  );
}
