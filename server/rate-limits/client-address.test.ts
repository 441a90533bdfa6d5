import { expect, test } from 'vitest';
import { clientAddress, PEER_HEADER } from './client-address';

test.each([
  [0, '192.0.2.1', '192.0.2.200'],
  [1, '192.0.2.1, 192.0.2.2', '192.0.2.2'],
  [2, '192.0.2.1, 192.0.2.2, 192.0.2.3', '192.0.2.2'],
  [2, '192.0.2.1', '192.0.2.200'],
  [1, '192.0.2.1:51234', '192.0.2.1'],
  [1, '2001:db8::1', '2001:db8:0:0::/64'],
  [1, '[2001:0DB8:0:0:1:2:3:4]:443', '2001:db8:0:0::/64'],
])('behind %i proxies, a request forwarded for %s is from %s', (proxies, forwarded, address) => {
  const headers = new Headers({ 'x-forwarded-for': forwarded, [PEER_HEADER]: '::ffff:192.0.2.200' });
  expect(clientAddress(headers, proxies)).toBe(address);
});
