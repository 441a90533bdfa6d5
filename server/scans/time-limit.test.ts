import { expect, onTestFinished, test, vi } from 'vitest';
import { TimeLimit } from './time-limit';

test('only working time counts, however waits overlap', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const limit = new TimeLimit(10);
  const wait = (ms: number) => limit.whileWaiting(new Promise((resolve) => setTimeout(resolve, ms)));

  await vi.advanceTimersByTimeAsync(6000);
  await Promise.all([wait(30_000), wait(60_000), vi.advanceTimersByTimeAsync(63_999)]);
  expect(limit.signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(limit.signal.reason).toMatchObject({ problem: 'out_of_time' });
});
