import { CircleCheck, CircleHelp, CircleX, Clock, LoaderCircle, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMail } from '@/components/notices/use-mail';
import { Status, type StatusLook } from '@/components/ui/status';
import type { Delivery } from './types';

const LOOKS = {
  waiting: { icon: Clock, tone: 'neutral' },
  retrying: { icon: RotateCw, tone: 'amber' },
  sending: { icon: LoaderCircle, tone: 'accent', spin: true },
  delivered: { icon: CircleCheck, tone: 'green' },
  failed: { icon: CircleX, tone: 'red' },
  unclear: { icon: CircleHelp, tone: 'amber' },
} satisfies Record<string, StatusLook>;

export const isUnderWay = ({ status }: Delivery) => status === 'waiting' || status === 'sending';

/** Changes whenever an attempt at one of these ends, which also changes the health of its webhook. */
export const progressOf = (deliveries: Delivery[] | undefined) =>
  deliveries?.map(({ status, attempts }) => `${status} ${attempts}`).join();

export function DeliveryStatus({ delivery: { status, attempts, problem } }: { delivery: Delivery }) {
  const t = useTranslations('alerts.deliveries.states');
  const isUnclear = status === 'failed' && problem === 'mail_unclear';
  const state = isUnclear ? 'unclear' : status === 'waiting' && attempts > 0 ? 'retrying' : status;
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}

export function useDeliveryTitle() {
  const t = useTranslations('alerts.deliveries');
  return ({ alert: { customer, total } }: Delivery) =>
    customer ? t('news', { count: total, customer: customer.name }) : t('test');
}

/** Why the latest attempt failed, and what to do about it. */
export function DeliveryProblem({ delivery: { problem, response_status, mail_id } }: { delivery: Delivery }) {
  const t = useTranslations('alerts.problems');
  const mailProblem = useMail(mail_id).data?.problem;
  if (mailProblem && (!problem || problem.startsWith('mail_'))) return mailProblem;
  const status = response_status ?? 0;
  return problem && t(status === 429 || status >= 500 ? 'busy' : problem, { status: String(status) });
}
