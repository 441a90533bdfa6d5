import { expect, test } from 'vitest';
import { decodeBatch } from './batch-format';

const part = (status: string, body: string, headers = '') =>
  `--b_1\r\nContent-Type: application/http\r\n\r\nHTTP/1.1 ${status}\r\nCONTENT-TYPE: application/json\r\n${headers}\r\n${body}\r\n`;
const END = '--b_1--\r\n';
const decoded = (text: string) => decodeBatch(text).map(({ status, text }) => [status, text]);

test('parts keep their status, headers and body, even a body that mentions the boundary', () => {
  const text = part('200 OK', '{"name":"--b_1"}') + part('429 Too Many Requests', '', 'Retry-After: 7\r\n') + END;
  expect(decoded(text)).toEqual([
    [200, '{"name":"--b_1"}'],
    [429, ''],
  ]);
  expect(decodeBatch(text)[1]?.headers.get('retry-after')).toBe('7');
  expect(decoded(text.replaceAll('\r\n', '\n'))).toEqual(decoded(text));
});

test('a part that was cut short is left out', () => {
  expect(decoded(part('200 OK', '{"a":1}') + part('200 OK', '{"b":'))).toEqual([[200, '{"a":1}']]);
});

test('nothing after a garbled part is used, since it could belong to another request', () => {
  expect(decoded(`${part('200 OK', '1')}--b_1\r\nnoise\r\n${part('200 OK', '3')}${END}`)).toEqual([[200, '1']]);
});

test('a page that is no batch has no parts', () => {
  expect(decoded('<html>Sign in to the proxy</html>')).toEqual([]);
});
