import { SearchX } from 'lucide-react';
import { ApiError } from '@/components/api/api-error';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';

/** Whether the question itself was refused, so that asking again is no use. */
export const isUnanswerable = (error: Error | null, field: string): error is ApiError =>
  error instanceof ApiError && (error.code === 'not_found' || field in error.fields);

export function NoAnswer({ title, error, field }: { title: string; error: ApiError; field: string }) {
  return (
    <Card role="status" className="wrap-anywhere">
      <EmptyState icon={SearchX} title={title} description={error.fields[field] ?? error.message} />
    </Card>
  );
}
