import { expect, test } from 'vitest';
import { parseConfig } from './config';

test('the defaults, which an empty setting also gets', () => {
  expect(parseConfig({ PORT: ' ' })).toMatchObject({
    HOST: '127.0.0.1',
    PORT: 3000,
    SCAN_TARGET_TIMEOUT_SEC: 3600,
    SCAN_TARGET_MAX_RETRIES: 2,
    SCAN_RETRY_BASE_DELAY_SEC: 2,
    SCAN_JOB_POLL_INTERVAL_SEC: 3,
    SCAN_HTTP_TIMEOUT_SEC: 30,
    SCAN_HTTP_MAX_RETRIES: 3,
    SCAN_LIST_PAGE_SIZE: 5000,
    SCAN_MAX_ITEMS_PER_LIST: 50_000,
  });
});

test.each([
  ['SCAN_LIST_PAGE_SIZE', '5001', 'must be a whole number from 1 to 5000'],
  ['SCAN_HTTP_TIMEOUT_SEC', '30s', 'must be a number of seconds from 0.1 to 600'],
  ['AUTH_SECRET', 'hunter2', 'must be at least 32 characters long'],
])('%s=%s is explained without being repeated', (name, value, problem) => {
  expect(() => parseConfig({ [name]: value })).toThrow(
    expect.objectContaining({ message: `The setting ${name} ${problem}.` }),
  );
});
