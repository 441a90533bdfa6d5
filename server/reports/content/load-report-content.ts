import type { Database } from '@/db/connect';
import { SOURCE_NAMES } from '@/server/scans/vocabulary';
import { periodBefore } from '../periods/period';
import type { ReportSpec } from '../report-spec';
import { type Words, wordsIn } from '../words';
import { reportOfSource } from './finding-wording';
import { findingsSince } from './findings-since';
import { cut, MAX_ROWS } from './limits';
import { loadCoverage } from './load-coverage';
import { addFigures, loadFigures, worstFirst } from './load-figures';
import { loadFindings } from './load-findings';
import { loadTrend } from './load-trend';
import type { ReportContent, SourceSection } from './report-content';
import { inSnapshot } from './snapshot';
import { customerIds } from './standings';

type Customer = ReportContent['customers']['rows'][number];

/** All that a report says. Once a period is over, the answer for it does not change. */
export const loadReportContent = (database: Database, spec: ReportSpec): Promise<ReportContent> =>
  inSnapshot(database, spec, async (db) => {
    const words = wordsIn(spec.language, spec.period.timeZone);
    const figuresOf = await loadFigures(db, spec, spec.period.start, spec.asOf);
    const figures = addFigures(customerIds(spec).map(figuresOf));
    const { coverage, customers, firstReadAt } = await loadCoverage(db, spec, words);
    const knownSince = firstReadAt && new Date(Math.max(Number(firstReadAt), Number(await findingsSince(db))));
    const standings = customers
      .map(({ id, name, examined, unread, everRead }) => ({ name, figures: figuresOf(id), examined, unread, everRead }))
      .sort(mostWorryingFirst);

    return {
      spec,
      audience: audienceOf(spec, words),
      figures,
      before: knownSince && knownSince < spec.period.start ? await loadBefore(db, spec) : null,
      trend: await loadTrend(db, spec, knownSince),
      coverage,
      customers: cut(spec.scope === 'one' ? [] : standings, MAX_ROWS.customers),
      ...(await loadFindings(db, spec, words, figures)),
      sources: await loadSourceSections(db, spec, words),
    };
  });

export function audienceOf({ scope, customers }: ReportSpec, { t }: Words) {
  if (scope === 'all') return t('common.allCustomers');
  const [only] = customers;
  return only && customers.length === 1 ? only.name : t('common.customers', { count: customers.length });
}

/** As on the dashboard: what cannot be seen may hold anything, so only a critical finding outranks it. */
const mostWorryingFirst = (a: Customer, b: Customer) =>
  b.figures.open.critical - a.figures.open.critical ||
  Number(b.examined === 0) - Number(a.examined === 0) ||
  worstFirst(a.figures.open, b.figures.open) ||
  b.unread - a.unread;

async function loadBefore(db: Database, spec: ReportSpec) {
  const period = periodBefore(spec.period);
  const figuresOf = await loadFigures(
    db,
    spec,
    period.start,
    new Date(Math.min(Number(period.end), Number(spec.asOf))),
  );
  return { period, figures: addFigures(customerIds(spec).map(figuresOf)) };
}

async function loadSourceSections(db: Database, spec: ReportSpec, words: Words) {
  const sections: SourceSection[] = [];
  for (const name of SOURCE_NAMES) {
    const report = reportOfSource(name);
    if (report && spec.sections.includes(name)) sections.push(await report.section(db, spec, words));
  }
  return sections;
}
