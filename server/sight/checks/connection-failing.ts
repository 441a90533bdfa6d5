import type { Check } from '@/server/findings/check';
import { APP_NAMES, type Sight } from '../sight';

export const connectionFailing: Check<Sight> = {
  id: 'clearview.connection-failing',
  title: 'The connection is failing',
  severity: 'high',
  why: 'While Clearview cannot get into the tenant, new sharing goes unnoticed and every finding grows older.',
  fix: "Test the connection in the customer's settings and follow its advice, or send a new onboarding link.",

  failures: ({ apps }) =>
    apps
      .filter(({ problem }) => problem)
      .map(({ purpose, client_id, problem }) => ({
        key: purpose,
        subject: client_id,
        summary: `${APP_NAMES[purpose]} does not work. ${problem}`,
      })),

  explainAbsence: ({ apps }, { key }) =>
    apps.some(({ purpose }) => purpose === key) ? 'removed' : 'no_longer_checked',
};
