import { StyleSheet, Text, View } from '@react-pdf/renderer';
import { sum } from '@/server/collections';
import { RISKS } from '@/server/scans/vocabulary';
import type { SeverityCounts } from '../../content/report-content';
import type { ReportProps } from '../report';
import { MUTED, RULE, SEVERITY_COLOURS, TEXT_WIDTH, TYPE } from '../theme';
import { Severity } from './severity';

const AXIS_WIDTH = 36;
const PLOT_WIDTH = TEXT_WIDTH - AXIS_WIDTH;
const LABEL_WIDTH = 70;
const MOST_LABELS = 6;

const styles = StyleSheet.create({
  head: { flexDirection: 'row', gap: 11, alignItems: 'center', marginBottom: 14 },
  plot: { flex: 1, flexDirection: 'row', marginLeft: AXIS_WIDTH },
  unread: { position: 'absolute', top: 0, bottom: 0, left: 0, backgroundColor: '#eceef1' },
  gridline: { position: 'absolute', left: 0, right: 0, borderTop: `0.5 solid ${RULE}` },
  tick: { position: 'absolute', left: -AXIS_WIDTH - 10, top: -5.5, width: AXIS_WIDTH + 4, textAlign: 'right' },
  day: { flex: 1, flexDirection: 'column-reverse', alignItems: 'center' },
  days: { height: 15, marginLeft: AXIS_WIDTH, borderTop: `0.6 solid ${MUTED}` },
  label: { position: 'absolute', top: 4, width: LABEL_WIDTH, textAlign: 'center' },
});

/** Up to four round steps, of which the last is at least `most`. */
function ticksUpTo(most: number) {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(most / 4, 1)));
  const step = ([1, 2, 5].find((factor) => factor * magnitude * 4 >= most) ?? 10) * magnitude;
  return Array.from({ length: Math.max(Math.ceil(most / step), 1) }, (_, index) => (index + 1) * step);
}

/** A stacked bar for each day. It is made of boxes rather than SVG, so that it can fill whatever height is left. */
export function TrendChart({ report }: ReportProps) {
  const { t, number, locale } = report.words;
  const { trend } = report.content;
  const most = Math.max(...trend.map(({ open }) => sum(Object.values(open ?? {}))));
  const ticks = ticksUpTo(most);
  const top = Math.max(...ticks);
  const slot = PLOT_WIDTH / trend.length;
  // They all come before the first read.
  const unreadDays = trend.filter(({ open }) => !open).length;
  const labelEvery = Math.ceil(trend.length / MOST_LABELS);
  const year = trend[0]?.day.slice(0, 4) === trend.at(-1)?.day.slice(0, 4) ? undefined : 'numeric';
  const short = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', year, timeZone: 'UTC' });

  return (
    <View style={{ flex: 1, maxHeight: most > 0 ? 240 : 130, marginTop: 20 }}>
      <View style={styles.head}>
        <Text style={[TYPE.subheading, { flex: 1 }]}>{t('pdf.trend.title')}</Text>
        {most > 0 && RISKS.map((severity) => <Severity key={severity} report={report} severity={severity} />)}
      </View>
      <View style={styles.plot}>
        {unreadDays > 0 && <View style={[styles.unread, { width: unreadDays * slot }]} />}
        {[0, ...ticks].map((tick) => (
          <View key={tick} style={[styles.gridline, { bottom: `${(tick / top) * 100}%` }]}>
            <Text style={[TYPE.note, styles.tick]}>{number(tick)}</Text>
          </View>
        ))}
        {trend.map(({ day, open }) => (
          <View key={day} style={styles.day}>
            {open && <Bar open={open} top={top} width={Math.min(slot * 0.64, 36)} />}
          </View>
        ))}
      </View>
      <View style={styles.days}>
        {trend.map(
          ({ day }, index) =>
            index % labelEvery === 0 &&
            (index < trend.length - 1 || slot > LABEL_WIDTH / 2) && (
              <Text key={day} style={[TYPE.note, styles.label, { left: (index + 0.5) * slot - LABEL_WIDTH / 2 }]}>
                {short.format(Date.parse(day))}
              </Text>
            ),
        )}
      </View>
      {unreadDays > 0 && <Text style={[TYPE.note, { marginTop: 3 }]}>{t('pdf.trend.unread')}</Text>}
    </View>
  );
}

function Bar({ open, top, width }: { open: SeverityCounts; top: number; width: number }) {
  const present = RISKS.filter((severity) => open[severity] > 0);
  if (present.length === 0) return <View style={{ width, height: 1.5, backgroundColor: MUTED }} />;
  return present.map((severity) => (
    <View
      key={severity}
      style={{ width, height: `${(open[severity] / top) * 100}%`, backgroundColor: SEVERITY_COLOURS[severity] }}
    />
  ));
}
