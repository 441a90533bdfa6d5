import { View } from '@react-pdf/renderer';
import { Fragment } from 'react';
import { Advice } from '../parts/advice';
import { openFindingColumns } from '../parts/finding-columns';
import { ROOM_FOR_A_TABLE, Section, Subheading } from '../parts/headings';
import { LeftOut, Table } from '../parts/table';
import type { ReportProps } from '../report';
import { isUrgent, neverRead } from '../verdict';

const ROOM_FOR_ADVICE = 140;

/** Findings of one kind share their advice. The kind with the worst finding comes first. */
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

  const { rows, total } = content.urgent;
  const groups = Map.groupBy(rows, ({ checkId, title }) => `${checkId} ${title}`);
  const urgent = String(rows.some(({ severity }) => isUrgent(severity)));
  const inAppendix = content.spec.sections.includes('appendix') && content.open.rows.length === total;
  return (
    <Section
      report={report}
      title={title}
      introduction={t('pdf.urgent.introduction', { urgent })}
      roomBelow={ROOM_FOR_ADVICE + ROOM_FOR_A_TABLE}
    >
      {Array.from(
        groups.values(),
        ([first, ...others]) =>
          first && (
            <Fragment key={`${first.checkId} ${first.title}`}>
              <View wrap={false} minPresenceAhead={ROOM_FOR_A_TABLE}>
                <Subheading>{first.title}</Subheading>
                <Advice report={report} why={first.why} fix={first.fix} />
              </View>
              <Table columns={openFindingColumns(report)} rows={[first, ...others]} />
            </Fragment>
          ),
      )}
      {total > rows.length && (
        <LeftOut report={report} rest={inAppendix ? 'appendix' : 'spreadsheet'}>
          {t('pdf.urgent.more', { count: total - rows.length })}
        </LeftOut>
      )}
    </Section>
  );
}
