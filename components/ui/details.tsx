import type { ReactNode } from 'react';
import { Time } from './time';

/** Labelled facts about one thing. */
export function Details({ children }: { children: ReactNode }) {
  return (
    <dl className="grid grid-cols-[6.5rem_minmax(0,1fr)] gap-x-4 gap-y-2.5 sm:grid-cols-[8rem_minmax(0,1fr)]">
      {children}
    </dl>
  );
}

export function Detail({ label, children }: { label: string; children: ReactNode }) {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd className="wrap-anywhere">{children}</dd>
    </>
  );
}

/** Left out while there is no such moment. */
export function TimeDetail({ label, value }: { label: string; value: string | null }) {
  return (
    value && (
      <Detail label={label}>
        <Time value={value} />
      </Detail>
    )
  );
}
