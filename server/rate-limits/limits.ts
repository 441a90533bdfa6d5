import { HOUR_MS, MINUTE_MS } from '../clock';

export interface Limit {
  most: number;
  windowMs: number;
  /** What the person who runs into it is told. */
  reason: string;
}

const failures = (most: number, reason: string): Limit => ({ most, windowMs: 15 * MINUTE_MS, reason });

/** Failures are limited hard. Visits are limited generously, since a whole office may share one address. */
export const LIMITS = {
  visits: { most: 1200, windowMs: MINUTE_MS, reason: 'Too many requests came from your address.' },
  wrongLinks: failures(30, 'Too many wrong links were tried from your address.'),
  signInsByAddress: failures(50, 'Too many sign-ins from your address have failed.'),
  passwords: failures(10, 'Too many wrong passwords were tried for this account.'),
  codes: failures(5, 'Too many wrong codes were tried for this account.'),
  resetRequestsByAddress: {
    most: 10,
    windowMs: HOUR_MS,
    reason: 'Too many reset links were asked for from your address.',
  },
  resetRequests: {
    most: 3,
    windowMs: HOUR_MS,
    reason: 'Several reset links were asked for this account already, so look in its mailbox.',
  },
} satisfies Record<string, Limit>;

export type LimitName = keyof typeof LIMITS;
