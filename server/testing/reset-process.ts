import { getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { afterAll, vi } from 'vitest';
import { setClock } from '../clock';

const dispatcher = getGlobalDispatcher();

// Test files share processes, so what one has changed must not reach the next.
afterAll(() => {
  setClock();
  setGlobalDispatcher(dispatcher);
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
