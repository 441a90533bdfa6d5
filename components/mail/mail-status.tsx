import { CircleCheck, CircleHelp, CircleX, Clock, LoaderCircle, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { Mail } from './types';

type Progress = Pick<Mail, 'status' | 'problem'>;

const LOOKS = {
  waiting: { icon: Clock, tone: 'neutral' },
  retrying: { icon: RotateCw, tone: 'amber' },
  sending: { icon: LoaderCircle, tone: 'accent', spin: true },
  sent: { icon: CircleCheck, tone: 'green' },
  failed: { icon: CircleX, tone: 'red' },
  unknown: { icon: CircleHelp, tone: 'amber' },
} satisfies Record<string, StatusLook>;

export const isUnderWay = ({ status }: Progress) => status === 'waiting' || status === 'sending';

export function MailStatus({ mail: { status, problem } }: { mail: Progress }) {
  const t = useTranslations('mail.states');
  const state = status === 'waiting' && problem ? 'retrying' : status;
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}
