import { keepPreviousData, skipToken, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useRef, useTransition } from 'react';
import type { OperationInput, OperationOutput } from '@/server/api/handlers';
import type { OperationName } from '@/server/api/routes';
import { isGone } from './api-error';
import { callApi } from './client';
import { refreshAll } from './query-client';

const LIVE_INTERVAL_MS = 1500;

interface QueryOptions<Output> {
  /** While this is true of the latest answer, the question is asked again and again. */
  liveWhile?: (answer: Output) => boolean;
  /** Keeps the last answer on the screen while a new input loads, so that a list does not blink. */
  keepPrevious?: boolean;
  /** The answer with which the server rendered the page. */
  initial?: Output;
}

/** Reads from the API. Without an input it waits for one. */
export function useApiQuery<Name extends OperationName>(
  name: Name,
  input: OperationInput<Name> | null,
  { liveWhile, keepPrevious, initial }: QueryOptions<OperationOutput<Name>> = {},
) {
  return useQuery<OperationOutput<Name>>({
    queryKey: [name, input],
    queryFn: input ? ({ signal }) => callApi(name, input, signal) : skipToken,
    initialData: initial,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    refetchInterval: ({ state: { data, error } }) =>
      data && !isGone(error) && liveWhile?.(data) ? LIVE_INTERVAL_MS : false,
  });
}

interface ChangeOptions<Output> {
  onSuccess?: (result: Output) => void;
  /** The page to open afterwards. Without one, this page loads its data again. */
  goTo?: (result: Output) => string;
}

/** Makes a change. It stays pending until the screen shows the outcome, so that it cannot be sent twice. */
export function useChange<Input, Output>(
  change: (input: Input) => Promise<Output>,
  { onSuccess, goTo }: ChangeOptions<Output> = {},
) {
  const queryClient = useQueryClient();
  const router = useRouter();
  const [leaving, startLeaving] = useTransition();
  const mutation = useMutation({
    mutationFn: change,
    async onSuccess(result) {
      if (goTo) {
        queryClient.removeQueries({ type: 'inactive' });
        startLeaving(() => router.push(goTo(result)));
      } else {
        await refreshAll(queryClient);
      }
      onSuccess?.(result);
    },
  });
  return { ...mutation, isPending: mutation.isPending || leaving };
}

export const useApiMutation = <Name extends OperationName>(
  name: Name,
  options?: ChangeOptions<OperationOutput<Name>>,
) => useChange((input: OperationInput<Name>) => callApi(name, input), options);

/** For work that the worker finishes: when `marker` changes from one known value to another, the page's data reloads. */
export function useRefreshOnChange(marker: string | null | undefined) {
  const queryClient = useQueryClient();
  const previous = useRef(marker);
  useEffect(() => {
    if (previous.current !== undefined && previous.current !== marker) void refreshAll(queryClient);
    previous.current = marker;
  }, [marker, queryClient]);
}
