import { getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { afterAll, vi } from 'vitest';
import { setClock } from '../clock';
import { config } from '../config';

const dispatcher = getGlobalDispatcher();
const settings = { ...config() };

// Test files share processes, so what one has changed must not reach the next.
afterAll(() => {
  for (const name of Object.keys(config())) Reflect.deleteProperty(config(), name);
  Object.assign(config(), settings);
  setClock();
  setGlobalDispatcher(dispatcher);
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
