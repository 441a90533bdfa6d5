import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../clock';
import { nextTurn } from './next-scan';

const created_at = new Date('2026-03-28T23:10:00Z');
const ids = Array.from({ length: 2400 }, (_, i) => hash('sha1', String(i)));

test.each([15, 100, 1440])('every %i minutes, from an hour after the customer was added', (rescan_minutes) => {
  for (const id of ids.slice(0, 100)) {
    const profile = { id, created_at, rescan_minutes };
    const first = nextTurn(profile, created_at);
    const wait = first.getTime() - created_at.getTime() - HOUR_MS;
    expect(wait).toBeGreaterThanOrEqual(0);
    expect(wait).toBeLessThan(rescan_minutes * MINUTE_MS);
    expect(nextTurn(profile, first).getTime() - first.getTime()).toBe(rescan_minutes * MINUTE_MS);
  }
});

test('customers that are added together are spread over the day', () => {
  const turns = ids.map((id) => nextTurn({ id, created_at, rescan_minutes: 1440 }, created_at));
  const perHour = [...Map.groupBy(turns, (turn) => turn.getUTCHours()).values()].map(({ length }) => length);
  expect(perHour).toHaveLength(24);
  expect(Math.max(...perHour)).toBeLessThan(140);
});
