import { Text, View } from '@react-pdf/renderer';
import { RISKS, type Risk } from '@/server/scans/vocabulary';
import type { ReportContent } from '../../content/report-content';
import { Landmark, SeePage } from '../parts/contents';
import { Caveats } from '../parts/notice';
import { Severity } from '../parts/severity';
import { type Column, Table } from '../parts/table';
import { Tiles } from '../parts/tiles';
import { TrendChart } from '../parts/trend-chart';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';
import { headlineOf, neverRead, periodNoteOf, storyOf } from '../verdict';
import { FirstPriority } from './first-priority';

/** With more caveats, notes and rows than this, the first priority would leave the chart too little height. */
const MOST_EXTRAS = 3;

/** All its text is of bounded length. The chart takes the height that is left of its one page. */
export function Summary({ report }: ReportProps) {
  const { content, words, palette, caveats } = report;
  const { t } = words;
  const { lastReadAt, examined, unread, skipped } = content.coverage;
  const title = t('common.sections.summary');
  const periodNote = periodNoteOf(content, words);
  const extras = caveats.length + (periodNote ? 1 : 0) + movementsOf(content).length - ALWAYS_SHOWN.length;
  const read = { count: examined.total, total: examined.total + unread.total, skipped: skipped.total };

  return (
    <View style={{ flexGrow: 1 }}>
      <Landmark report={report} title={title} />
      <Text style={[TYPE.subheading, { color: palette.accent }]}>{title}</Text>
      <Text style={[TYPE.verdict, { marginTop: 4 }]}>{headlineOf(content, words)}</Text>
      <Text style={[TYPE.lead, { marginTop: 8 }]}>
        {[periodNote, storyOf(content, words)].filter(Boolean).join(' ')}
      </Text>
      <Caveats report={report}>
        <SeePage report={report} title={t('common.sections.coverage')} />
      </Caveats>
      <OpenBySeverity report={report} />
      {extras <= MOST_EXTRAS && <FirstPriority report={report} />}
      {!neverRead(content) && content.trend.length > 0 && <TrendChart report={report} />}
      {!neverRead(content) && !content.spec.period.empty && <Movement report={report} />}
      <Text style={[TYPE.note, { marginTop: 12 }]}>
        {t('pdf.summary.definition')}
        {lastReadAt && ` ${t('pdf.summary.basis', { ...read, time: words.dateTime(lastReadAt) })}`}
      </Text>
    </View>
  );
}

function OpenBySeverity({ report }: ReportProps) {
  const { content, words } = report;
  const { figures, before, spec } = content;
  const unknown = (severity: Risk) => neverRead(content) && figures.open[severity] === 0;

  function changeIn(severity: Risk) {
    if (unknown(severity)) return words.t('pdf.change.unknown');
    if (!before || spec.period.empty) return null;
    const change = figures.open[severity] - before.figures.open[severity];
    if (change === 0) return words.t('pdf.change.same');
    return words.t(change > 0 ? 'pdf.change.more' : 'pdf.change.fewer', { count: Math.abs(change) });
  }

  const tiles = RISKS.map((severity) => {
    const change = changeIn(severity);
    return {
      key: severity,
      above: <Severity report={report} severity={severity} />,
      value: unknown(severity) ? '–' : words.number(figures.open[severity]),
      below: change && <Text style={TYPE.note}>{change}</Text>,
    };
  });
  return <Tiles tiles={tiles} />;
}

const ALWAYS_SHOWN = ['opened', 'fixed', 'accepted'] as const;
const MOVEMENTS = ['opened', 'fixed', 'swallowed', 'noLongerChecked', 'accepted'] as const;

const movementsOf = ({ figures, before }: ReportContent) =>
  MOVEMENTS.filter((key) => ALWAYS_SHOWN.some((shown) => shown === key) || figures[key] || before?.figures[key]);

function Movement({ report: { content, words } }: ReportProps) {
  const { t, number } = words;
  const { figures, before } = content;
  const columns: Column<(typeof MOVEMENTS)[number]>[] = [
    { header: t('pdf.movement.title'), width: 280, cell: (key) => t(`pdf.movement.${key}`) },
    {
      header: t('pdf.movement.now'),
      width: 80,
      numeric: true,
      cell: (key) => <Text style={TYPE.strong}>{number(figures[key])}</Text>,
    },
  ];
  if (before)
    columns.push({
      header: t('pdf.movement.before'),
      width: 100,
      numeric: true,
      cell: (key) => number(before.figures[key]),
    });
  return (
    <View style={{ marginTop: 12 }}>
      <Table columns={columns} rows={movementsOf(content)} />
      {before && (
        <Text style={[TYPE.note, { marginTop: 4, textAlign: 'right' }]}>
          {t('pdf.movement.compared', { period: words.period(before.period) })}
        </Text>
      )}
    </View>
  );
}
