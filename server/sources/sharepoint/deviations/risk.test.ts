import { expect, test } from 'vitest';
import { type Grantee, riskOf } from './risk';

const [READ, FULL_CONTROL] = [0x1n, 0x7fff_ffff_ffff_ffffn];
const person: Grantee = { kind: 'user', link: null, reachesWidely: false };
const link = (audience: NonNullable<Grantee['link']>['audience'], more = {}): Grantee => ({
  ...person,
  kind: 'link',
  link: { audience, expired: false, ...more },
});

test.each([
  ['a link for anyone', link('anyone'), READ, 'critical'],
  ['an expired link for anyone', link('anyone', { expired: true }), FULL_CONTROL, 'low'],
  ['an expired link with a guest', { ...link('people', { expired: true }), reachesWidely: true }, READ, 'low'],
  ['a link with a guest', { ...link('organization'), reachesWidely: true }, READ, 'high'],
  ['a link of unknown audience', link('unknown'), READ, 'high'],
  ['a guest who can manage permissions', { ...person, reachesWidely: true }, FULL_CONTROL, 'high'],
  ['staff who can manage permissions', person, FULL_CONTROL, 'medium'],
  ['a link for the organisation', link('organization'), READ, 'low'],
  ['staff who can read', person, READ, 'low'],
] as const)('%s', (_, grantee, mask, risk) => {
  expect(riskOf(grantee, mask)).toBe(risk);
});
