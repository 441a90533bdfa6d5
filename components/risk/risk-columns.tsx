import { useFormatter, useTranslations } from 'next-intl';
import { Badge } from '@/components/ui/badge';
import type { Column } from '@/components/ui/table/column';
import { RISKS } from '@/server/scans/vocabulary';
import { RISK_TONES, type RiskCounts, RiskSummary } from './risk';

/** A column for each risk. `countsOf` gives null where nothing was read, which must not look like zero. */
export function useRiskColumns<Row, Sort extends string = never>(
  countsOf: (row: Row) => Partial<RiskCounts> | null,
  worstFirst?: Sort,
): Column<Row, Sort>[] {
  const t = useTranslations('risk');
  const formatter = useFormatter();
  return RISKS.map((risk) => ({
    header: t(`names.${risk}`),
    sort: risk === 'critical' ? worstFirst : undefined,
    from: 'md',
    className: 'w-19 px-1.5 text-center tabular-nums',
    cell(row) {
      const count = countsOf(row)?.[risk];
      if (count === undefined) return <NotRead />;
      if (count === 0) return <span className="text-muted text-xs">{formatter.number(count)}</span>;
      return <Badge tone={RISK_TONES[risk]}>{formatter.number(count)}</Badge>;
    },
  }));
}

/** For what was not read whole: the counts that are known still show, but a zero would be a claim. */
export const withoutZeros = (counts: RiskCounts): Partial<RiskCounts> =>
  Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));

/** Stands in for those columns, in a row's first cell, when the table is too narrow for them. */
export function NarrowRiskCounts({ counts }: { counts: RiskCounts | null }) {
  return <div className="@4xl:hidden *:my-1">{counts && <RiskSummary counts={counts} />}</div>;
}

export function NotRead() {
  const t = useTranslations('risk');
  return (
    <span role="img" aria-label={t('notRead')} title={t('notRead')} className="text-muted">
      –
    </span>
  );
}
