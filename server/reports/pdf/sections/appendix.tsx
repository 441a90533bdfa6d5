import { Text, View } from '@react-pdf/renderer';
import { RISKS } from '@/server/scans/vocabulary';
import { totalOf } from '../../content/severity-counts';
import { openFindingColumns, severityColumn } from '../parts/finding-columns';
import { Paragraph, Section, Subheading } from '../parts/headings';
import { CutTable, Table } from '../parts/table';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';
import { neverRead } from '../verdict';

export function Appendix({ report }: ReportProps) {
  const { t } = report.words;
  const { open, checks, spec } = report.content;
  return (
    <Section report={report} title={t('common.sections.appendix')}>
      {open.total > 0 && (
        <>
          <Subheading>{t('pdf.appendix.open', { count: open.total })}</Subheading>
          <CutTable report={report} columns={openFindingColumns(report)} cut={open} rest="spreadsheet" />
        </>
      )}
      {checks.length > 0 && <Checks report={report} />}
      <View wrap={false}>
        <Subheading>{t('pdf.appendix.severities')}</Subheading>
        <Table
          rows={RISKS.map((severity) => ({ severity }))}
          columns={[
            severityColumn(report),
            { header: t('pdf.appendix.meaning'), width: 411, cell: ({ severity }) => t(`pdf.meanings.${severity}`) },
          ]}
        />
      </View>
      <View wrap={false}>
        <Subheading>{t('pdf.appendix.method')}</Subheading>
        <Paragraph>{t('pdf.method.scans')}</Paragraph>
        <Paragraph>{t('pdf.method.fixed')}</Paragraph>
        <Paragraph>{t('pdf.method.time', { zone: spec.period.timeZone })}</Paragraph>
      </View>
    </Section>
  );
}

function Checks({ report: { content, words } }: ReportProps) {
  const { t } = words;
  return (
    <>
      <Subheading>{t('pdf.appendix.checks')}</Subheading>
      <Table
        rows={content.checks}
        columns={[
          {
            header: t('pdf.appendix.check'),
            width: 125,
            cell: ({ title, open }) => {
              const count = totalOf(open);
              return (
                <>
                  <Text style={TYPE.strong}>{title}</Text>
                  {(count > 0 || !neverRead(content)) && (
                    <Text style={TYPE.note}>{t('pdf.appendix.checkOpen', { count })}</Text>
                  )}
                </>
              );
            },
          },
          { header: t('pdf.advice.why'), width: 169, cell: ({ why }) => why },
          { header: t('pdf.advice.fix'), width: 169, cell: ({ fix }) => fix },
        ]}
      />
    </>
  );
}
