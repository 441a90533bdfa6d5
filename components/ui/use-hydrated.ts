import { useSyncExternalStore } from 'react';

const neverChanges = () => () => {};

/** False on the server and until React has taken over the page in the browser. */
export const useHydrated = () =>
  useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
