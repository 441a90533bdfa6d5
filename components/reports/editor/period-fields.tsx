import { useTimeZone, useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';
import { PERIOD_GROUPS, type RelativePeriod } from '@/server/reports/periods/vocabulary';
import type { PeriodsToday } from '../types';
import { useReportWords } from '../use-report-words';
import { type DraftProps, hasDays } from './draft';

const TYPES = ['relative', 'custom'] as const;
const GROUPS = ['completed', 'rolling', 'running'] as const satisfies (keyof typeof PERIOD_GROUPS)[];
const PRESETS: RelativePeriod[] = ['last_30_days', 'previous_month', 'last_quarter', 'previous_year', 'current_year'];

type PeriodFieldsProps = DraftProps & { periods: PeriodsToday };

const among = (periods: PeriodsToday, keys: readonly RelativePeriod[]) =>
  periods.filter(({ key }) => keys.includes(key));

export function PeriodFields(props: PeriodFieldsProps) {
  const t = useTranslations('reports.period');
  const { draft, change } = props;
  return (
    <>
      <RadioCards
        label={t('type')}
        value={draft.period_type}
        onChange={(period_type) => change({ period_type })}
        options={TYPES.map((value) => ({ value, label: t(`types.${value}.label`), hint: t(`types.${value}.hint`) }))}
      />
      {draft.period_type === 'relative' ? <RelativeField {...props} /> : <CustomFields {...props} />}
    </>
  );
}

function RelativeField({ draft, change, periods }: PeriodFieldsProps) {
  const t = useTranslations('reports.period');
  const { days } = useReportWords();
  const chosen = periods.find(({ key }) => key === draft.relative_period);
  const hint =
    chosen && `${t(`relative.${chosen.key}.meaning`)} ${t('today', { days: days(chosen), zone: chosen.time_zone })}`;
  return (
    <>
      <Field name="relative_period" label={t('covers')} hint={hint}>
        <Select
          value={draft.relative_period}
          onChange={(event) => change({ relative_period: event.target.value as RelativePeriod })}
        >
          {GROUPS.map((group) => (
            <optgroup key={group} label={t(`groups.${group}`)}>
              {among(periods, PERIOD_GROUPS[group]).map((period) => (
                <option key={period.key} value={period.key}>
                  {t(`relative.${period.key}.name`)} · {days(period)}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
      </Field>
      {chosen?.empty && (
        <Callout kind="info" role="status">
          {t('emptyHint')}
        </Callout>
      )}
    </>
  );
}

function CustomFields({ draft, change, periods }: PeriodFieldsProps) {
  const t = useTranslations('reports.period');
  const { days } = useReportWords();
  const zone = String(useTimeZone());
  const dayField = (name: 'period_start' | 'period_end') => (
    <Field name={name} label={t(name)}>
      <Input
        type="date"
        min="2000-01-01"
        max="2999-12-31"
        value={draft[name]}
        onChange={(event) => change({ [name]: event.target.value })}
      />
    </Field>
  );
  return (
    <>
      <div className="grid grid-cols-2 gap-x-2 gap-y-1.5">
        {dayField('period_start')}
        {dayField('period_end')}
        {/* Browsers differ in whether the day or the month comes first, so the dates are repeated in words. */}
        <p className="col-span-full text-muted text-xs">
          {hasDays(draft) && `${days({ first_day: draft.period_start, last_day: draft.period_end, empty: false })}. `}
          {t('included', { zone })}
        </p>
      </div>
      <fieldset aria-label={t('presets')} className="flex min-w-0 flex-wrap items-center gap-1.5">
        <span aria-hidden className="mr-1 text-muted">
          {t('presets')}
        </span>
        {among(periods, PRESETS).map((period) => (
          <Button
            key={period.key}
            size="sm"
            title={days(period)}
            disabled={period.empty}
            onClick={() => change({ period_start: period.first_day, period_end: period.last_day })}
          >
            {t(`relative.${period.key}.name`)}
          </Button>
        ))}
      </fieldset>
    </>
  );
}
