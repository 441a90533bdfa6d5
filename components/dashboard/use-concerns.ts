import { CircleDashed, CircleX, EyeOff } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { connectionState } from '@/components/connection/connection-state';
import { CONNECTION_LOOKS, problemLook } from '@/components/connection/connection-status';
import { useConnectionProblems } from '@/components/connection/use-connection-problems';
import { progressOf, unreadCount } from '@/components/scans/scan-state';
import type { StatusLook } from '@/components/ui/status';

export interface Concern extends StatusLook {
  customer: Customer;
  title: string;
  advice: string | null;
  href: string;
  /** Set if a link to the customer's administrator is what it takes. */
  needsRenewalLink?: boolean;
}

/** Words what keeps Clearview from reading one customer. The API's `sight_problem` filter selects by the same conditions. */
export function useConcerns() {
  const t = useTranslations();
  const now = useNow();
  const problemsOf = useConnectionProblems();

  return function* concernsOf(customer: Customer): Generator<Concern> {
    const { id, latest_scan: latest, latest_tenant_scan: whole } = customer;
    if (latest?.status === 'failed') {
      yield {
        customer,
        icon: CircleX,
        tone: 'red',
        title: t('dashboard.concerns.failed'),
        advice: latest.message,
        href: `/scans/${latest.id}`,
      };
    }
    if (whole && unreadCount(whole) > 0) {
      yield {
        customer,
        icon: EyeOff,
        tone: 'amber',
        title: t('dashboard.concerns.unread', { count: unreadCount(whole), total: progressOf(whole).total }),
        advice: t('dashboard.concerns.unreadAdvice'),
        href: `/scans/${whole.id}?tab=targets&targets.status=unread`,
      };
    } else if (whole?.status === 'completed_with_errors') {
      yield {
        customer,
        icon: EyeOff,
        tone: 'amber',
        title: t('dashboard.concerns.partlyRead'),
        advice: whole.message,
        href: `/scans/${whole.id}`,
      };
    }
    for (const problem of problemsOf(customer)) {
      yield {
        customer,
        ...problemLook(problem),
        title: problem.title,
        advice: problem.text,
        href: `/customers/${id}/settings`,
        needsRenewalLink: problem.link === 'renew',
      };
    }
    const state = connectionState(customer, now);
    if (state !== 'ready') {
      yield {
        customer,
        ...CONNECTION_LOOKS[state],
        title: t(`connection.states.${state}`),
        advice: t(`connection.advice.${state}`),
        href: `/customers/${id}/settings`,
      };
    } else if (!latest) {
      yield {
        customer,
        icon: CircleDashed,
        tone: 'neutral',
        title: t('customers.neverScanned'),
        advice: t('dashboard.concerns.neverScannedAdvice'),
        href: `/customers/${id}`,
      };
    }
  };
}
