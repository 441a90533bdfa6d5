import { expect, test } from 'vitest';
import { allowsIp, refusalOf } from './address-rule';

// Only ever handed to the pure rule. Nothing in this file opens a socket or looks up a name.
const words = (text: string) => text.trim().split(/\s+/);

const PRIVATE_HOSTS = words(`
  0.0.0.0 0 10.0.0.1 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 127.255.0.9 168.63.129.16 169.254.0.1
  172.16.0.0 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1 192.168.1.1 198.19.255.255 198.51.100.1 203.0.113.1
  224.0.0.1 240.0.0.1 255.255.255.255
  2130706433 0x7f000001 0177.0.0.1 0x7f.1 127.1 127.0.0.1. 10.1 %31%30.0.0.1 １２７。０。０。１
  [::] [::1] [0:0:0:0:0:0:0:1] [fe80::1] [FEC0::1] [fc00::1] [fd12:3456::1] [ff02::1] [100::1] [2001:db8::1] [3fff::1]
  [::ffff:127.0.0.1] [::ffff:a00:1] [::10.0.0.1] [::ffff:0:10.0.0.1] [64:ff9b::10.0.0.1] [64:ff9b::7f00:1]
  [64:ff9b:1::1] [2002:a00:1::] [2001:0:a00:1::1] [2a00::5efe:10.0.0.1]
  localhost LOCALHOST. app.localhost intranet printer.local db.internal nas.home.arpa`);

const PUBLIC_HOSTS = words(`
  hooks.example.com hooks.example.com:8443 localhost.example.com 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0
  172.15.255.255 172.32.0.0 223.255.255.255 [2a00::1] [2001:200::1] [64:ff9b::11.0.0.1]`);

const verdicts = (hosts: string[], policy: 'public' | 'any' | 'loopback') =>
  Object.fromEntries(hosts.map((host) => [host, refusalOf(`https://${host}/hook`, policy)]));
const each = (hosts: string[], verdict?: string) => Object.fromEntries(hosts.map((host) => [host, verdict]));

test('by default, private and reserved hosts are refused in every spelling', () => {
  expect(verdicts(PRIVATE_HOSTS, 'public')).toEqual(each(PRIVATE_HOSTS, 'private'));
  expect(verdicts(PUBLIC_HOSTS, 'public')).toEqual(each(PUBLIC_HOSTS));
});

test('`any` allows them all, and plain http', () => {
  expect(verdicts([...PRIVATE_HOSTS, ...PUBLIC_HOSTS], 'any')).toEqual({});
  expect(refusalOf('http://hooks.example.com/', 'any')).toBeUndefined();
  expect(refusalOf('http://hooks.example.com/', 'public')).toBe('plain_http');
});

test('`loopback` allows this machine and nothing that would have to be looked up', () => {
  const others = [...PUBLIC_HOSTS, '10.0.0.1', '0.0.0.0', 'app.localhost', '127.0.0.1.example.com', '[fe80::1]'];
  expect(verdicts(others, 'loopback')).toEqual(each(others, 'not_loopback'));
  expect(verdicts(['localhost:81', '127.0.0.1', '127.1', '[::1]'], 'loopback')).toEqual({});
});

test.each([
  ['', 'malformed'],
  ['hooks.example.com/a', 'malformed'],
  ['ftp://hooks.example.com/', 'malformed'],
  ['https://[fe80::1%25eth0]/', 'malformed'],
  ['https://hooks.example.com@10.0.0.1/', 'credentials'],
])('no setting allows "%s"', (address, refusal) => expect(refusalOf(address, 'any')).toBe(refusal));

test('what a name resolves to is judged by the same ranges', () => {
  const resolved = ['11.0.0.1', '2a00::1', '10.0.0.1', '::ffff:10.0.0.1', 'fe80::1%eth0', '127.0.0.1', '::1', 'junk'];
  expect(resolved.filter((ip) => allowsIp(ip, 'public'))).toEqual(['11.0.0.1', '2a00::1']);
  expect(resolved.filter((ip) => allowsIp(ip, 'loopback'))).toEqual(['127.0.0.1', '::1']);
});
