import { now } from '@/server/clock';
import { dayOf } from '@/server/days';
import { invalidField } from '@/server/errors';
import { isInKnownYears, KNOWN_YEARS } from '../periods/period';
import type { PeriodChoice } from '../periods/period-of-report';
import { firstRunDay, isSameTiming, runTimeOn, type Timing, USUAL_TIMING } from '../schedule/timing';
import { REPORT_SECTIONS } from '../vocabulary';
import type { Report } from './report-queries';
import type { ReportFields } from './schemas';

/** What a person decides about a report, apart from its name and customers. */
export type Choices = PeriodChoice &
  Timing &
  Pick<Report, 'language' | 'sections' | 'email_body_template' | 'schedule_enabled' | 'schedule_recipients'>;

type Progress = Pick<Report, 'next_run_day' | 'last_run_day'>;

export const NEW_REPORT: Choices & Progress = {
  language: 'en',
  sections: [...REPORT_SECTIONS],
  relative_period: 'previous_month',
  period_start: null,
  period_end: null,
  email_body_template: null,
  schedule_enabled: false,
  ...USUAL_TIMING,
  schedule_recipients: [],
  next_run_day: null,
  last_run_day: null,
};

/** The columns to store once `fields` are laid over what was there. Throws where they do not fit together. */
export function choose(before: Choices & Progress, fields: ReportFields, timeZone: string) {
  const kept = <Field extends keyof Choices & keyof ReportFields>(field: Field) =>
    (fields[field] === undefined ? before[field] : fields[field]) as Choices[Field];
  const choices: Choices = {
    ...choosePeriod(before, fields, timeZone),
    language: kept('language'),
    sections: kept('sections'),
    email_body_template: kept('email_body_template'),
    schedule_enabled: kept('schedule_enabled'),
    schedule_frequency: kept('schedule_frequency'),
    schedule_time: kept('schedule_time'),
    schedule_day_of_week: kept('schedule_day_of_week'),
    schedule_day_of_month: kept('schedule_day_of_month'),
    schedule_month: kept('schedule_month'),
    schedule_recipients: kept('schedule_recipients'),
  };
  if (choices.schedule_enabled && choices.schedule_recipients.length === 0)
    throw invalidField('schedule_recipients', 'A schedule needs at least one recipient.');
  return { ...choices, next_run_day: nextRunDay(before, choices, timeZone) };
}

function nextRunDay(before: Choices & Progress, choices: Choices, timeZone: string) {
  if (!choices.schedule_enabled) return null;
  const at = now();
  const { next_run_day: planned, last_run_day } = before;
  // A run that is due and that no worker has picked up yet must survive the edit.
  if (planned && (isSameTiming(before, choices) || runTimeOn(planned, before, timeZone) <= at)) return planned;
  return firstRunDay(choices, at, timeZone, last_run_day);
}

function choosePeriod(before: PeriodChoice, fields: ReportFields, timeZone: string): PeriodChoice {
  const givesDays = Boolean(fields.period_start || fields.period_end);
  if (!fields.period_type && givesDays && fields.relative_period)
    throw invalidField('period_type', 'Say whether the period is custom or relative: both were given.');
  const implied = givesDays || !(fields.relative_period ?? before.relative_period) ? 'custom' : 'relative';

  if ((fields.period_type ?? implied) === 'relative') {
    const relative_period = fields.relative_period ?? before.relative_period;
    if (!relative_period) throw invalidField('relative_period', 'A relative period needs relative_period.');
    return { relative_period, period_start: null, period_end: null };
  }

  const period_start = fields.period_start ? dayAt('period_start', fields.period_start, timeZone) : before.period_start;
  const period_end = fields.period_end ? dayAt('period_end', fields.period_end, timeZone) : before.period_end;
  if (!period_start) throw invalidField('period_start', 'A custom period needs a first day.');
  if (!period_end) throw invalidField('period_end', 'A custom period needs a last day.');
  if (period_end < period_start) throw invalidField('period_end', 'The last day cannot lie before the first.');
  return { relative_period: null, period_start, period_end };
}

/** Periods hold whole days, so a time stands for its day. As an end, midnight belongs to the day that it closes. */
function dayAt(field: 'period_start' | 'period_end', given: string, timeZone: string) {
  if (!isInKnownYears(given)) throw invalidField(field, KNOWN_YEARS);
  return given.includes('T') ? dayOf(new Date(Date.parse(given) - Number(field === 'period_end')), timeZone) : given;
}
