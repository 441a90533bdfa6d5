import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { TONES } from './tone';

const KINDS = {
  info: { icon: Info, tone: TONES.accent },
  success: { icon: CircleCheck, tone: TONES.green },
  warning: { icon: TriangleAlert, tone: TONES.amber },
  error: { icon: CircleAlert, tone: TONES.red },
};

interface CalloutProps {
  kind: keyof typeof KINDS;
  title?: ReactNode;
  actions?: ReactNode;
  /** Set it when the callout appears in answer to something, so that a screen reader says it. */
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Callout({ kind, title, actions, role, children }: CalloutProps) {
  const { icon: Icon, tone } = KINDS[kind];
  return (
    <div role={role} className={cn('flex gap-2.5 rounded-lg border px-3.5 py-3', tone.soft, tone.border)}>
      <Icon className={cn('mt-0.5', tone.text)} />
      <div className="flex min-w-0 flex-1 flex-wrap items-start gap-x-6 gap-y-2">
        <div className="wrap-anywhere min-w-0 flex-1 basis-72">
          {title && <p className="font-semibold">{title}</p>}
          {children && <div className={cn(title && 'text-ink/80')}>{children}</div>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
    </div>
  );
}
