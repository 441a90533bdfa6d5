import { View } from '@react-pdf/renderer';
import { Fragment } from 'react';
import { Advice } from '../parts/advice';
import { openFindingColumns } from '../parts/finding-columns';
import { Section, Subheading } from '../parts/headings';
import { LeftOut, Table } from '../parts/table';
import type { ReportProps } from '../report';
import { neverRead } from '../verdict';

/** Findings of one check share their explanation. The check with the worst finding comes first. */
export function Urgent({ report }: ReportProps) {
  const { content, words, caveats } = report;
  const { t } = words;
  const title = t('common.sections.urgent');
  if (content.urgent.total === 0) {
    const none = neverRead(content)
      ? t('pdf.nothingRead')
      : t('pdf.urgent.none', { partial: String(caveats.length > 0) });
    return <Section report={report} title={title} introduction={none} />;
  }

  const groups = Map.groupBy(content.urgent.rows, ({ checkId }) => checkId);
  return (
    <Section report={report} title={title} introduction={t('pdf.urgent.introduction')}>
      {Array.from(
        groups.values(),
        ([first, ...others]) =>
          first && (
            <Fragment key={first.checkId}>
              <View wrap={false} minPresenceAhead={100}>
                <Subheading>{first.title}</Subheading>
                <Advice report={report} why={first.why} fix={first.fix} />
              </View>
              <Table columns={openFindingColumns(report)} rows={[first, ...others]} />
            </Fragment>
          ),
      )}
      <LeftOut report={report} cut={content.urgent} rest="spreadsheet" />
    </Section>
  );
}
