import { expect, test } from 'vitest';
import { sampleContent } from '../mail/sample-content';
import { isWholePicture, type Sight } from './shortfalls';

const sample = sampleContent('en', 'UTC');
const whole: Sight = { ...sample, coverage: { ...sample.coverage, unread: { total: 0 } } };
const withCoverage = (changes: Partial<Sight['coverage']>) => ({
  ...whole,
  coverage: { ...whole.coverage, ...changes },
});

test('a report for which everything was read is the whole picture, also when its period holds no day to scan on', () => {
  expect(isWholePicture(whole)).toBe(true);
  const spec = { period: { ...whole.spec.period, empty: true } };
  expect(isWholePicture({ ...withCoverage({ scansInPeriod: 0 }), spec })).toBe(true);
});

test.each<[string, Sight]>([
  ['nothing was ever read', withCoverage({ lastReadAt: null })],
  ['no scan ran in its period', withCoverage({ scansInPeriod: 0 })],
  ['no site was found', withCoverage({ examined: { total: 0 } })],
  ['a site went unread', withCoverage({ unread: { total: 1 } })],
  ['something else went unread', withCoverage({ gaps: { total: 1 } })],
  ['only selected sites are watched', withCoverage({ selectedOnly: true })],
  ['one of its customers was never read', { ...whole, customers: { rows: [{ everRead: false }] } }],
])('it is not when %s', (_, content) => {
  expect(isWholePicture(content)).toBe(false);
});
