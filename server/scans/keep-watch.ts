import { log } from '../log';

const INTERVAL_MS = 1000;

/** Asks every second whether work is still wanted, and aborts the signal once it is not. */
export function keepWatch(stillWanted: () => Promise<boolean>) {
  const controller = new AbortController();
  let stopped = false;
  const check = async () => {
    try {
      if (!(await stillWanted())) controller.abort(new Error('This work is no longer wanted.'));
    } catch (err) {
      log.warn({ err }, 'Could not check whether work is still wanted');
    }
    if (!stopped && !controller.signal.aborted) timer.refresh();
  };
  const timer = setTimeout(check, INTERVAL_MS);
  const stop = () => {
    stopped = true;
    clearTimeout(timer);
  };
  return { signal: controller.signal, stop };
}
