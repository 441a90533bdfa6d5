import { useFormatter, useTranslations } from 'next-intl';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import { RISK_TONES, totalOf } from '@/components/risk/risk';
import { Dot } from '@/components/ui/badge';
import { RISKS } from '@/server/scans/vocabulary';
import type { TrendDay } from './types';
import { useDayText } from './use-day-text';

const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 11 } };
const MOST_DAYS_WITH_GAPS = 100;

/** A bar a day, with the worst at the bottom, where its height is easiest to compare. */
export function TrendChart({ days }: { days: TrendDay[] }) {
  const t = useTranslations();
  const formatter = useFormatter();
  const dayText = useDayText();
  const known = days.flatMap(({ day, open }) => (open ? { day, total: totalOf(open) } : []));
  const [first, last] = [known[0], known.at(-1)];
  const summary =
    first && last && t('dashboard.trend.summary', { first: first.total, since: dayText(first.day), last: last.total });
  return (
    <>
      <div className="min-h-0 flex-1 px-2 pt-2">
        <ResponsiveContainer>
          <BarChart
            data={days}
            aria-label={summary}
            margin={{ top: 8, right: 16, bottom: 0, left: 0 }}
            barCategoryGap={days.length > MOST_DAYS_WITH_GAPS ? 0 : '12%'}
            maxBarSize={48}
          >
            <CartesianGrid vertical={false} stroke="var(--color-line)" />
            <XAxis
              {...AXIS}
              dataKey="day"
              height={22}
              minTickGap={32}
              tickFormatter={(day) => dayText(day, { withYear: false })}
            />
            <YAxis
              {...AXIS}
              width={40}
              allowDecimals={false}
              tickFormatter={(count) => formatter.number(count, { notation: 'compact' })}
            />
            <Tooltip
              isAnimationActive={false}
              filterNull={false}
              cursor={{ fill: 'var(--color-fill)' }}
              content={({ label }) => <DayTooltip day={days.find(({ day }) => day === label)} />}
            />
            {RISKS.map((risk) => (
              <Bar
                key={risk}
                dataKey={`open.${risk}`}
                stackId="open"
                fill={`var(--color-${RISK_TONES[risk]}-solid)`}
                isAnimationActive={false}
              />
            ))}
          </BarChart>
        </ResponsiveContainer>
      </div>
      <ul aria-label={t('dashboard.trend.legend')} className="flex justify-center gap-4 pb-2 text-muted text-xs">
        {RISKS.map((risk) => (
          <li key={risk} className="flex items-center gap-1.5">
            <Dot tone={RISK_TONES[risk]} className="size-2" />
            {t(`risk.names.${risk}`)}
          </li>
        ))}
      </ul>
    </>
  );
}

function DayTooltip({ day }: { day: TrendDay | undefined }) {
  const t = useTranslations();
  const dayText = useDayText();
  if (!day) return null;
  const { open, opened, fixed, swallowed } = day;
  return (
    <div role="status" className="floating px-3 py-2 text-xs">
      <p className="mb-1 font-semibold">{dayText(day.day)}</p>
      {open &&
        RISKS.map((risk) => (
          <p key={risk} className="flex items-center gap-1.5">
            <Dot tone={RISK_TONES[risk]} />
            {t(`risk.counted.${risk}`, { count: open[risk] })}
          </p>
        ))}
      <p className="mt-1 text-muted">
        {open ? t('dashboard.trend.movement', { opened, fixed, swallowed }) : t('risk.notRead')}
      </p>
    </div>
  );
}
