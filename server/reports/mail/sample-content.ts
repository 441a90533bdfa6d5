import { now } from '@/server/clock';
import type { Language } from '@/server/i18n/languages';
import { relativePeriod } from '../periods/relative-period';
import { wordsIn } from '../words';
import type { MailContent } from './template-values';

/** A made-up customer's last month, for previews. */
export function sampleContent(language: Language, timeZone: string): MailContent {
  const period = relativePeriod('previous_month', now(), timeZone);
  return {
    spec: { name: wordsIn(language, timeZone).t('mail.sampleReport'), language, period },
    audience: 'Harbour Logistics',
    figures: {
      open: { critical: 2, high: 5, medium: 3, low: 14 },
      accepted: 3,
      opened: 6,
      fixed: 11,
      swallowed: 0,
      noLongerChecked: 0,
    },
    coverage: {
      lastReadAt: period.end,
      scansInPeriod: 30,
      selectedOnly: false,
      examined: { total: 41 },
      unread: { total: 1 },
      gaps: { total: 0 },
    },
    customers: { rows: [] },
  };
}
