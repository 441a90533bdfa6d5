import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { textOf } from '@/server/testing/html-file';
import type { Report } from '../types';
import { LastError } from './last-error';

test.each([
  ['a delivery that is being retried says why', null, 'sending', 'Throttled'],
  ['a failure that waits for a person comes first', 'Refused', 'sending', 'Refused'],
  ['a failure that was dealt with says nothing', null, 'failed', ''],
])('%s', (_, last_error, status, shown) => {
  const report = { last_error, last_delivery: { status, problem: 'Throttled' } } as Report;
  expect(textOf(renderToStaticMarkup(<LastError report={report} />)).trim()).toBe(shown);
});
