import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';

export interface ConnectionProblem {
  title: string;
  text: string;
  /** Scans fail or too much access remains now, rather than at some later time. */
  urgent: boolean;
  /** What a new link would put right, if anything. */
  link: 'renew' | 'repair' | null;
}

/** Words what Microsoft last said was wrong with a customer's apps. */
export function useConnectionProblems() {
  const t = useTranslations('connection.problems');

  return function* problemsOf({ health, take_access_app: helper }: Customer): Generator<ConnectionProblem> {
    for (const { site_url, problem } of helper?.unrestored_sites ?? []) {
      yield {
        title: t('unrestored'),
        text: t('unrestoredText', { site: site_url, problem }),
        urgent: true,
        link: null,
      };
    }
    for (const [app, state] of [
      ['scan', health],
      ['take_access', helper?.health],
    ] as const) {
      if (!state) continue;
      const { missing_permissions: missing, problem, rollover_problem } = state;
      if (missing.length > 0) {
        const text = t('missingText', { permissions: missing.join(', ') });
        yield { title: t('missing', { app, count: missing.length }), text, urgent: app === 'scan', link: 'repair' };
      } else if (problem) {
        yield { title: t('failing', { app }), text: problem, urgent: app === 'scan', link: 'repair' };
      }
      if (rollover_problem)
        yield { title: t('rollover', { app }), text: rollover_problem, urgent: false, link: 'renew' };
    }
  };
}
