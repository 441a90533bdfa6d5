import { Circle, CircleCheck, CircleX, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import type { StatusLook } from '@/components/ui/status';
import { TONES } from '@/components/ui/tone';
import { type Attempt, isUnderWay } from './link-state';

type Step = Attempt['steps'][number];

const LOOKS: Record<Step['status'], StatusLook> = {
  pending: { icon: Circle, tone: 'neutral' },
  running: { icon: LoaderCircle, tone: 'accent', spin: true },
  waiting: { icon: LoaderCircle, tone: 'amber', spin: true },
  done: { icon: CircleCheck, tone: 'green' },
  failed: { icon: CircleX, tone: 'red' },
};

function lookOf({ name, status, detail }: Step): StatusLook {
  // Neither stops the link from doing its job: a site that could not be granted, and a consent that is left behind.
  const withReservation =
    (name === 'sites' && status === 'done' && detail) || (name === 'clean_up' && status === 'failed');
  return withReservation ? { icon: TriangleAlert, tone: 'amber' } : LOOKS[status];
}

export function AttemptSteps({ attempt }: { attempt: Attempt }) {
  const t = useTranslations('onboarding.steps');
  const underWay = isUnderWay(attempt);
  return (
    <ol aria-label={t('title')} aria-live="polite" className="flex flex-col gap-2.5 empty:hidden">
      {attempt.steps.map((step) => {
        // A link that is revoked halfway keeps the step that it was at.
        const status = !underWay && LOOKS[step.status].spin ? 'pending' : step.status;
        const { icon: Icon, tone, spin } = lookOf({ ...step, status });
        return (
          <li key={step.name} className="flex gap-2.5">
            <Icon className={cn('mt-0.5', TONES[tone].text, spin && 'motion-safe:animate-spin')} />
            <div className="wrap-anywhere min-w-0">
              <p className={status === 'pending' ? 'text-muted' : 'font-medium'}>
                {t(`names.${step.name}`)}
                <span className={status === 'waiting' ? 'font-normal text-muted' : 'sr-only'}>
                  {` · ${t(`statuses.${status}`)}`}
                </span>
              </p>
              {step.detail && <p className="text-muted">{step.detail}</p>}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

interface AttemptProblemProps {
  attempt: Attempt;
  /** The problem is worded for the link's holder, so anyone else reads it as a quotation. */
  forOnlooker?: boolean;
  children?: ReactNode;
}

/** Why the attempt stopped or, while it keeps trying, what it still lacks. */
export function AttemptProblem({ attempt, forOnlooker, children }: AttemptProblemProps) {
  const t = useTranslations('onboarding');
  const { problem, missing_permissions: missing } = attempt;
  return (
    <>
      {problem && (
        <Callout kind="warning" role="alert" title={t(`causes.${problem.cause}`)}>
          {forOnlooker ? t('wasTold', { message: problem.message }) : problem.message}
        </Callout>
      )}
      {missing.length > 0 && (
        <Callout kind="warning" role="status" title={t('missing', { count: missing.length })}>
          <ul className="font-mono text-xs leading-5">
            {missing.map((permission) => (
              <li key={permission}>{permission}</li>
            ))}
          </ul>
          {children}
        </Callout>
      )}
    </>
  );
}
