import { useFormatter, useTranslations } from 'next-intl';
import { RISKS } from '@/server/scans/vocabulary';
import type { TrendDay } from './types';
import { useDayText } from './use-day-text';

const MOVEMENTS = ['opened', 'fixed', 'swallowed'] as const;

/** The chart's figures, newest first, back to the first day of which anything is known. */
export function TrendTable({ days }: { days: TrendDay[] }) {
  const t = useTranslations();
  const formatter = useFormatter();
  const dayText = useDayText();
  const headers = [
    t('dashboard.trend.day'),
    ...RISKS.map((risk) => t(`risk.names.${risk}`)),
    ...MOVEMENTS.map((movement) => t(`dashboard.trend.figures.${movement}`)),
  ];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the table.
    <section tabIndex={0} aria-label={t('dashboard.trend.byDay')} className="overflow-auto -outline-offset-2">
      <table className="w-full whitespace-nowrap text-right text-xs tabular-nums [&_tr>*]:px-2 [&_tr>*]:py-1.5 [&_tr>:first-child]:pl-4 [&_tr>:first-child]:text-left [&_tr>:last-child]:pr-4">
        <thead className="sticky top-0 bg-subtle text-muted">
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col" className="font-medium">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {days.toReversed().map(
            ({ day, open, ...movements }) =>
              open && (
                <tr key={day} className="border-t">
                  <th scope="row" className="font-normal">
                    {dayText(day)}
                  </th>
                  {RISKS.map((risk) => (
                    <td key={risk}>{formatter.number(open[risk])}</td>
                  ))}
                  {MOVEMENTS.map((movement) => (
                    <td key={movement}>{formatter.number(movements[movement])}</td>
                  ))}
                </tr>
              ),
          )}
        </tbody>
      </table>
    </section>
  );
}
