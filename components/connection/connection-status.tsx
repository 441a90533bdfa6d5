import { CircleDashed, CircleX, KeyRound, TriangleAlert } from 'lucide-react';
import { useFormatter, useNow, useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { Status, type StatusLook } from '@/components/ui/status';
import { type ConnectionState, connectionState } from './connection-state';
import { type ConnectionProblem, useConnectionProblems } from './use-connection-problems';

export const CONNECTION_LOOKS: Record<ConnectionState, StatusLook> = {
  no_ids: { icon: CircleDashed, tone: 'amber' },
  no_credential: { icon: CircleDashed, tone: 'amber' },
  expired: { icon: CircleX, tone: 'red' },
  secret: { icon: TriangleAlert, tone: 'amber' },
  expiring: { icon: TriangleAlert, tone: 'amber' },
  ready: { icon: KeyRound, tone: 'neutral' },
};

export const problemLook = ({ urgent }: ConnectionProblem): StatusLook =>
  urgent ? { icon: CircleX, tone: 'red' } : { icon: TriangleAlert, tone: 'amber' };

export function ConnectionStatus({ customer }: { customer: Customer }) {
  const t = useTranslations('connection.states');
  const state = connectionState(customer, useNow());
  const formatter = useFormatter();
  const expiresAt = customer.credential?.expires_at;
  const [problem] = useConnectionProblems()(customer);
  if (problem) return <Status {...problemLook(problem)}>{problem.title}</Status>;
  return (
    <Status {...CONNECTION_LOOKS[state]}>
      {t(state, { date: expiresAt ? formatter.dateTime(new Date(expiresAt), 'date') : '' })}
    </Status>
  );
}
