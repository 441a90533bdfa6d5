import { CellNote } from '@/components/ui/table/row';
import { stateOf } from '../history/run-status';
import type { Report } from '../types';

/** Retries take half an hour, in which someone who knows the reason can still mend it. */
export function LastError({ report: { last_error, last_delivery } }: { report: Report }) {
  const whileRetrying = last_delivery && stateOf(last_delivery) === 'retrying' ? last_delivery.problem : null;
  const problem = last_error ?? whileRetrying;
  if (!problem) return null;
  return (
    <CellNote className={last_error ? 'text-red' : 'text-amber'} title={problem}>
      {problem}
    </CellNote>
  );
}
