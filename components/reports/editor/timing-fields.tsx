import { useTimeZone, useTranslations } from 'next-intl';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { FREQUENCIES, type Frequency } from '@/server/reports/vocabulary';
import { LAST_DAY, useReportWords } from '../use-report-words';
import type { DraftProps } from './draft';

const SHORTEST_MONTH = 28;

const NUMBERS = {
  schedule_day_of_week: { first: 0, count: 7, words: 'weekday' },
  schedule_day_of_month: { first: 1, count: LAST_DAY, words: 'dayOfMonth' },
  schedule_month: { first: 1, count: 12, words: 'month' },
} as const;

export function TimingFields({ draft, change }: DraftProps) {
  const t = useTranslations('reports.schedule');
  const zone = useTimeZone();
  const { schedule_frequency: frequency, schedule_day_of_month: day } = draft;
  const number = (name: keyof typeof NUMBERS, hint?: string) => (
    <Field name={name} label={t(name)} hint={hint}>
      <NumberSelect name={name} value={draft[name]} onChange={(value) => change({ [name]: value })} />
    </Field>
  );
  return (
    <div className="grid grid-cols-2 gap-4 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">
      <Field name="schedule_frequency" label={t('frequency')} hint={frequency === 'quarterly' && t('quarterlyHint')}>
        <Select value={frequency} onChange={(event) => change({ schedule_frequency: event.target.value as Frequency })}>
          {FREQUENCIES.map((value) => (
            <option key={value} value={value}>
              {t(`frequencies.${value}`)}
            </option>
          ))}
        </Select>
      </Field>
      {frequency === 'yearly' && number('schedule_month')}
      {frequency === 'weekly'
        ? number('schedule_day_of_week')
        : number('schedule_day_of_month', day > SHORTEST_MONTH && day < LAST_DAY ? t('shortMonths') : undefined)}
      <Field name="schedule_time" label={t('time')} hint={t('zone', { zone: String(zone) })}>
        <Input
          type="time"
          value={draft.schedule_time}
          onChange={(event) => change({ schedule_time: event.target.value })}
        />
      </Field>
    </div>
  );
}

interface NumberSelectProps {
  name: keyof typeof NUMBERS;
  value: number;
  onChange: (value: number) => void;
}

function NumberSelect({ name, value, onChange }: NumberSelectProps) {
  const { first, count, words } = NUMBERS[name];
  const wordsFor = useReportWords()[words];
  return (
    <Select value={value} onChange={(event) => onChange(Number(event.target.value))}>
      {Array.from({ length: count }, (_, index) => first + index).map((option) => (
        <option key={option} value={option}>
          {wordsFor(option)}
        </option>
      ))}
    </Select>
  );
}
