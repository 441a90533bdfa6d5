import type { Database } from '@/db/connect';
import { RISKS } from '@/server/scans/vocabulary';
import type { Cell, Sheet } from '@/server/spreadsheets/sheet';
import { loadCoverage } from '../content/load-coverage';
import { addFigures, loadFigures } from '../content/load-figures';
import { audienceOf } from '../content/load-report-content';
import { totalOf } from '../content/severity-counts';
import { customerIds } from '../content/standings';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';

export async function loadOverview(db: Database, spec: ReportSpec, words: Words) {
  const figuresOf = await loadFigures(db, spec, spec.period.start, spec.asOf);
  return { figures: addFigures(customerIds(spec).map(figuresOf)), ...(await loadCoverage(db, spec, words)) };
}

export function summarySheet(
  spec: ReportSpec,
  words: Words,
  { figures, coverage }: Awaited<ReturnType<typeof loadOverview>>,
): Sheet {
  const { t } = words;
  const label = (key: keyof typeof lines) => t(`content.sheets.summary.lines.${key}`);
  const lines = {
    report: spec.name,
    customer: audienceOf(spec, words),
    period: words.period(spec.period),
    timeZone: spec.period.timeZone,
    asOf: spec.asOf,
    generatedAt: spec.generatedAt,
    lastReadAt: coverage.lastReadAt ?? { text: t('content.gaps.neverRead'), tone: 'red' },
    scans: coverage.scansInPeriod,
    selectedOnly: t(coverage.selectedOnly ? 'content.sheets.yes' : 'content.sheets.no'),
    examined: coverage.examined.total,
    unread: coverage.unread.total,
    skipped: coverage.skipped.total,
    gaps: coverage.gaps.total,
    opened: figures.opened,
    fixed: figures.fixed,
    swallowed: figures.swallowed,
    noLongerChecked: figures.noLongerChecked,
    accepted: figures.accepted,
    open: totalOf(figures.open),
  } satisfies Record<string, Cell>;

  async function* rows(): AsyncGenerator<Cell[]> {
    for (const key of Object.keys(lines) as (keyof typeof lines)[]) yield [label(key), lines[key]];
    for (const risk of RISKS)
      yield [t('content.sheets.summary.openOf', { severity: t(`common.severity.${risk}`) }), figures.open[risk]];
  }

  return {
    name: t('common.sections.summary'),
    columns: [
      { header: t('content.sheets.summary.item'), width: 56 },
      { header: t('content.sheets.summary.value'), width: 44 },
    ],
    rows: rows(),
  };
}
