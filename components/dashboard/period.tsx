import { useTranslations } from 'next-intl';
import { parseAsNumberLiteral, useQueryState } from 'nuqs';
import { Select } from '@/components/ui/input';
import { DEFAULT_PERIOD_DAYS } from '@/server/dashboard/vocabulary';

const PERIODS = [1, 7, 30, 90, 365] as const;
const parser = parseAsNumberLiteral(PERIODS).withDefault(DEFAULT_PERIOD_DAYS);

export const usePeriodDays = () => useQueryState('days', parser)[0];

export function PeriodSelect() {
  const t = useTranslations('dashboard');
  const [days, setDays] = useQueryState('days', parser);
  return (
    <Select
      aria-label={t('period')}
      value={days}
      onChange={(event) => setDays(parser.parse(event.target.value))}
      className="w-36 text-ink"
    >
      {PERIODS.map((each) => (
        <option key={each} value={each}>
          {t('periods', { days: each })}
        </option>
      ))}
    </Select>
  );
}
