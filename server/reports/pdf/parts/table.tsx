import { StyleSheet, Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import { sum } from '@/server/collections';
import type { Cut } from '../../content/report-content';
import type { ReportProps } from '../report';
import { wrapWithin } from '../text/wrapping';
import { MUTED, RULE, TEXT_WIDTH, TYPE } from '../theme';

export interface Column<Row> {
  header: string;
  /** Relative to the other columns. */
  width: number;
  numeric?: boolean;
  cell(row: Row): ReactNode;
}

const GAP = 10;
const LONG_TEXT = 400;

/** Such a row might not fit on any page, so it may be split. Others move to the next page whole. */
const holdsLongText = (row: unknown) =>
  Object.values(row ?? {}).some((value) => typeof value === 'string' && value.length > LONG_TEXT);

const styles = StyleSheet.create({
  head: {
    flexDirection: 'row',
    gap: GAP,
    alignItems: 'flex-end',
    paddingBottom: 4,
    borderBottom: `0.6 solid ${MUTED}`,
  },
  row: { flexDirection: 'row', gap: GAP, paddingTop: 5.5, paddingBottom: 4.5, borderBottom: `0.5 solid ${RULE}` },
});

/** Its head repeats on each page. Its first row may be split, since moving on would leave a heading behind. */
export function Table<Row>({ columns, rows }: { columns: Column<NoInfer<Row>>[]; rows: Row[] }) {
  const scale = (TEXT_WIDTH - GAP * (columns.length - 1)) / sum(columns.map(({ width }) => width));
  const laidOut = columns.map(({ header, cell, width, numeric }) => ({
    header,
    cell,
    style: { width: width * scale, textAlign: numeric ? 'right' : 'left' } as const,
    wrapping: wrapWithin((width * scale) / TYPE.cell.fontSize),
  }));

  return (
    <View style={{ marginTop: 9 }}>
      <View style={styles.head} fixed wrap={false} minPresenceAhead={20}>
        {laidOut.map(({ header, style, wrapping }) => (
          <Text key={header} style={[TYPE.label, style]} hyphenationCallback={wrapping}>
            {header}
          </Text>
        ))}
      </View>
      {Array.from(rows.entries(), ([position, row]) => (
        <View key={position} style={styles.row} wrap={position === 0 || holdsLongText(row)}>
          {laidOut.map(({ header, cell, style, wrapping }) => {
            const drawn = cell(row);
            return typeof drawn === 'string' ? (
              <Text key={header} style={[TYPE.cell, style]} hyphenationCallback={wrapping}>
                {drawn}
              </Text>
            ) : (
              <View key={header} style={style}>
                {drawn}
              </View>
            );
          })}
        </View>
      ))}
    </View>
  );
}

/** Where all the rows are. */
type FullList = 'spreadsheet' | 'portal' | 'appendix';

/** A report on several customers is read by the provider itself, who need not be sent to a provider. */
export const LeftOut = ({
  report: { content, words },
  rest,
  children,
}: ReportProps & { rest: FullList; children: string }) => (
  <Text style={[TYPE.cell, { marginTop: 7, color: MUTED }]} wrap={false}>
    {`${children} ${words.t(`pdf.cut.${rest}`, { scope: content.spec.scope })}`}
  </Text>
);

interface CutTableProps<Row> extends ReportProps {
  columns: Column<NoInfer<Row>>[];
  cut: Cut<Row>;
  rest: FullList;
}

export function CutTable<Row>({ report, columns, cut: { rows, total }, rest }: CutTableProps<Row>) {
  const { t } = report.words;
  return (
    <>
      {rows.length > 0 && <Table columns={columns} rows={rows} />}
      {total > rows.length && (
        <LeftOut report={report} rest={rest}>
          {t('pdf.cut.leftOut', { count: total - rows.length, total })}
        </LeftOut>
      )}
    </>
  );
}
