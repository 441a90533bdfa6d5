import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { ErrorState } from '@/components/ui/error-state';
import { PageSkeleton } from '@/components/ui/skeleton';
import { NotFoundState } from './not-found-state';

interface PageQueryProps<Subject> {
  query: UseQueryResult<Subject>;
  children: (subject: Subject) => ReactNode;
}

/** A page about one thing: loading, missing, failed or there. */
export function PageQuery<Subject>({ query: { data, error, refetch }, children }: PageQueryProps<Subject>) {
  // The only input is the id in the address, so an invalid one is a mistyped address.
  if (error instanceof ApiError && (error.code === 'not_found' || error.code === 'invalid')) return <NotFoundState />;
  if (data) return children(data);
  return error ? <ErrorState wholePage error={error} onRetry={refetch} /> : <PageSkeleton />;
}
