import { BlockList, isIPv4, isIPv6 } from 'node:net';

const SPECIAL_IPV4 = [
  '0.0.0.0/8', // this network
  '10.0.0.0/8',
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8',
  '168.63.129.16/32', // Azure's host, which looks public
  '169.254.0.0/16', // link-local
  '172.16.0.0/12',
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16',
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
];

/** A server that has only IPv6 reaches IPv4 under this prefix, so there the embedded address decides. */
const behindNat64 = (range: string) => range.replace(/(.+)\/(\d+)/, (_, ip, bits) => `64:ff9b::${ip}/${96 + +bits}`);

function listOf(ranges: string[], family: 'ipv4' | 'ipv6') {
  const list = new BlockList();
  for (const [network = '', bits] of ranges.map((range) => range.split('/')))
    list.addSubnet(network, Number(bits), family);
  return (ip: string) => list.check(ip, family);
}

const isSpecialIpv4 = listOf(SPECIAL_IPV4, 'ipv4');

// All else is out, which takes care of loopback, link-local, unique local, multicast and mapped addresses.
const isGlobalIpv6 = listOf(['2000::/3', behindNat64('0.0.0.0/0')], 'ipv6');

const isSpecialIpv6 = listOf(
  [
    '2001::/23', // protocol assignments, with Teredo tunnels
    '2001:db8::/32', // documentation
    '2002::/16', // 6to4 tunnels
    '3fff::/20', // documentation
    ...SPECIAL_IPV4.map(behindNat64),
  ],
  'ipv6',
);

/** These tunnels carry an IPv4 address at the end of any prefix. */
const ISATAP = /:5efe:([^:]+:[^:]+|[\d.]{7,})$/i;

/** False for whatever is not an IP address in its usual spelling. */
export function isPublicIp(ip: string) {
  if (isIPv4(ip)) return !isSpecialIpv4(ip);
  return isIPv6(ip) && isGlobalIpv6(ip) && !isSpecialIpv6(ip) && !ISATAP.test(ip);
}

export const isLoopbackIp = (ip: string) => ip === '::1' || (isIPv4(ip) && ip.startsWith('127.'));
