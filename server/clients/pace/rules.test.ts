import { expect, test } from 'vitest';
import { admit, type Cost, type Lanes, refuse } from './rules';

const START = 1_800_000_000_000;
const at = (seconds: number) => START + seconds * 1000;
const fresh = { waitUntil: 0, windowStartedAt: START, used: 0, previouslyUsed: 0, allowance: null, refusedAt: 0 };
const FRESH: Lanes = { all: fresh, sharing: fresh };
const calls = (count: number, sharing = false): Cost[] => Array(count).fill({ units: 5, sharing });

/** Sends `sent` calls, of which the last `refused` meet a Retry-After ten seconds in. */
const afterRefusal = (sent: Cost[], refused: number, seconds: number) =>
  refuse(admit(FRESH, sent, at(0)).lanes, sent.slice(-refused), seconds * 1000, at(10));

test('a tenant that has refused nothing is not paced, not even its sharing calls', () => {
  expect(admit(FRESH, calls(100_000, true), at(0)).admitted).toBe(100_000);
});

test('nothing goes during a Retry-After, and a shorter one does not cut a longer one short', () => {
  const lanes = refuse(afterRefusal(calls(300), 50, 50), calls(1), 1000, at(11));
  expect(admit(lanes, calls(1), at(20))).toMatchObject({ admitted: 0, waitMs: 40_000 });
  expect(admit(lanes, calls(1), at(60)).admitted).toBe(1);
});

test('a hiccup is waited out and teaches nothing', () => {
  expect(admit(afterRefusal(calls(300), 50, 1), calls(5000), at(11)).admitted).toBe(5000);
});

test('what was served before a refusal becomes the allowance, which grows and is forgotten', () => {
  const first = admit(afterRefusal(calls(300), 50, 50), calls(1000), at(60));
  expect(first).toMatchObject({ admitted: 250, waitMs: 60_000 });
  expect(admit(first.lanes, calls(1), at(90))).toMatchObject({ admitted: 0, waitMs: 30_000 });
  expect(admit(first.lanes, calls(1000), at(120)).admitted).toBe(257);
  expect(admit(first.lanes, calls(1000), at(3600)).admitted).toBe(1000);
});

test('calls that are refused together each correct the allowance', () => {
  expect(refuse(afterRefusal(calls(350), 50, 50), calls(50), 49_000, at(11)).all.allowance).toBe(1250);
});

test('the limit on sharing calls starts only when such a call is refused after many', () => {
  expect(afterRefusal(calls(400), 10, 50).sharing.allowance).toBeNull();
  expect(afterRefusal([...calls(300), ...calls(20, true)], 10, 50).sharing.allowance).toBeNull();

  const limited = admit(afterRefusal([...calls(500), ...calls(310, true)], 10, 290), calls(400, true), at(300));
  expect(limited).toMatchObject({ admitted: 300, waitMs: 300_000 });
  expect(admit(limited.lanes, calls(10), at(301)).admitted).toBe(10);
});
