import { expect, test } from 'vitest';
import { RemoteError } from '../clients/remote-error';
import { outcomeOf } from './outcome';

const after = { inherits: false, grants: [], notes: [] };
const READS = [
  { effect: 'whole', after },
  { effect: 'part', after, shortfall: 'It remains below.' },
  { effect: 'none', after },
  new RemoteError('timeout', 'No answer.'),
] as const;

test.each([
  ['accepted', ['verifying', 'incomplete', 'failed', 'verifying']],
  ['unknown', ['verifying', 'incomplete', 'failed', 'verifying']],
  ['refused', ['verifying', 'incomplete', 'failed', 'failed']],
  ['throttled', ['verifying', 'incomplete', 'failed', 'failed']],
] as const)('after a write that was %s, the read decides, and never says fixed', (kind, states) => {
  expect(READS.map((read) => outcomeOf({ kind, message: 'Because.' }, read).state)).toEqual(states);
});
