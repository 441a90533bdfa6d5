import { DAY_MS } from '@/server/clock';
import type { Check } from '@/server/findings/check';
import { EXPIRY_WARNING_DAYS } from '@/server/tenants/vocabulary';
import { APP_NAMES, type Sight } from '../sight';

export const certificateExpiring: Check<Sight> = {
  id: 'clearview.certificate-expiring',
  title: "Clearview's certificate is running out",
  severity: 'medium',
  why: 'Once its certificate has expired, Clearview can read nothing of this customer.',
  fix: "Generate a new certificate in the customer's settings and add it to the app, or send a new onboarding link.",

  failures: ({ at, apps }) =>
    apps.flatMap(({ purpose, client_id, certificate_expires_at: expiry, rollover_problem }) => {
      if (!expiry) return [];
      const isClose = expiry.getTime() - at.getTime() <= EXPIRY_WARNING_DAYS * DAY_MS;
      if (!isClose && !rollover_problem) return [];
      const ahead = isClose ? `expires within ${EXPIRY_WARNING_DAYS} days` : 'is due for renewal';
      const when = expiry <= at ? 'has expired' : ahead;
      return {
        key: purpose,
        subject: client_id,
        summary: `${APP_NAMES[purpose]} has a certificate that ${when}. ${rollover_problem ?? ''}`.trim(),
        detail: { expires_at: expiry.toISOString(), expired: expiry <= at },
        // Nothing but a person can now keep the connection alive.
        severity: rollover_problem ? 'high' : undefined,
      };
    }),

  explainAbsence: ({ apps }, { key }) =>
    apps.some(({ purpose }) => purpose === key) ? 'removed' : 'no_longer_checked',
};
