import type { OperationInput } from '@/server/api/handlers';
import { calendarDay } from '@/server/days';
import type { Language } from '@/server/i18n/languages';
import type { PeriodChoice } from '@/server/reports/periods/period-of-report';
import type { RelativePeriod } from '@/server/reports/periods/vocabulary';
import { type Timing, USUAL_TIMING } from '@/server/reports/schedule/timing';
import { REPORT_SECTIONS, type ReportScope, type ReportSection } from '@/server/reports/vocabulary';
import type { Report } from '../types';

/** All that the editor holds. It keeps both sides of each choice, so that a look at the other loses nothing. */
export interface Draft extends Timing {
  name: string;
  scope: ReportScope;
  tenant_profile_id: string | null;
  tenant_profile_ids: string[];
  language: Language;
  sections: ReportSection[];
  period_type: Report['period_type'];
  relative_period: RelativePeriod;
  period_start: string;
  period_end: string;
  hasOwnTemplate: boolean;
  email_body_template: string;
  schedule_enabled: boolean;
  schedule_recipients: string;
}

export interface DraftProps {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
}

const USUAL_PERIOD = 'previous_month';

export const newDraft = (name: string, tenant_profile_id: string | null): Draft => ({
  name,
  scope: 'one',
  tenant_profile_id,
  tenant_profile_ids: [],
  language: 'en',
  sections: [...REPORT_SECTIONS],
  period_type: 'relative',
  relative_period: USUAL_PERIOD,
  period_start: '',
  period_end: '',
  hasOwnTemplate: false,
  email_body_template: '',
  schedule_enabled: false,
  ...USUAL_TIMING,
  schedule_recipients: '',
});

export const draftOf = (report: Report): Draft => ({
  ...report,
  tenant_profile_ids: report.tenant_profile_ids ?? [],
  relative_period: report.relative_period ?? USUAL_PERIOD,
  period_start: report.period_start ?? '',
  period_end: report.period_end ?? '',
  hasOwnTemplate: report.email_body_template !== null,
  email_body_template: report.email_body_template ?? '',
  schedule_recipients: report.schedule_recipients.join(', '),
});

export const hasDays = ({ period_start, period_end }: Draft) =>
  [period_start, period_end].every((day) => calendarDay.safeParse(day).success) && period_start <= period_end;

export const periodChoiceOf = ({ period_type, relative_period, period_start, period_end }: Draft): PeriodChoice =>
  period_type === 'relative'
    ? { relative_period, period_start: null, period_end: null }
    : { relative_period: null, period_start, period_end };

/** The schedule's fields are hidden while it is off, where a refusal of one would go unseen. */
const timingOf = (draft: Draft): Partial<Timing> =>
  draft.schedule_enabled
    ? {
        schedule_frequency: draft.schedule_frequency,
        schedule_time: draft.schedule_time,
        schedule_day_of_week: draft.schedule_day_of_week,
        schedule_day_of_month: draft.schedule_day_of_month,
        schedule_month: draft.schedule_month,
      }
    : {};

export const fieldsOf = (draft: Draft): OperationInput<'createReport'> => ({
  name: draft.name,
  tenant_profile_id: draft.scope === 'one' ? draft.tenant_profile_id : null,
  tenant_profile_ids: draft.scope === 'several' ? draft.tenant_profile_ids : null,
  all_customers: draft.scope === 'all',
  language: draft.language,
  sections: draft.sections,
  period_type: draft.period_type,
  ...periodChoiceOf(draft),
  email_body_template: draft.hasOwnTemplate ? draft.email_body_template : null,
  schedule_enabled: draft.schedule_enabled,
  ...timingOf(draft),
  schedule_recipients: draft.schedule_recipients,
});
