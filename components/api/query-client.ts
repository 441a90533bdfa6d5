import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ENROL_PATH, signInPath } from '@/components/auth/sign-in-path';
import { ApiError } from './api-error';

const MAX_RETRIES = 2;

const isPassing = (error: Error) => error instanceof ApiError && error.passing;

function signInIfNeeded(error: Error) {
  if (!(error instanceof ApiError)) return;
  if (error.code === 'unauthenticated') location.assign(signInPath(location.pathname + location.search));
  if (error.code === 'second_factor_required') location.assign(ENROL_PATH);
}

/** `onOutdated` hears of a failed refresh, which leaves older data on the screen in place of an error. */
export const createQueryClient = (onOutdated: () => void) =>
  new QueryClient({
    queryCache: new QueryCache({
      onError(error, query) {
        signInIfNeeded(error);
        if (isPassing(error) && query.state.data !== undefined) onOutdated();
      },
    }),
    mutationCache: new MutationCache({ onError: signInIfNeeded }),
    // Clearview may run on this very machine, so it is asked even when the browser believes itself offline.
    defaultOptions: {
      queries: { networkMode: 'always', retry: (failures, error) => isPassing(error) && failures < MAX_RETRIES },
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  });

/** Loads everything on the screen again. A request that is under way may predate the change, so it starts over. */
export async function refreshAll(queryClient: QueryClient) {
  await queryClient.cancelQueries();
  await queryClient.invalidateQueries();
}
