import { z } from 'zod';
import { jsonOf } from '@/server/clients/http';
import { hashSecret } from '@/server/secrets/random-secret';

export const SIGN_IN_SECONDS = 30 * 60;

const noteSchema = z.object({ state: z.string(), secret: z.string(), verifier: z.string(), nonce: z.string() });

/** What the browser that began a sign-in keeps until it returns. Nobody else can finish that sign-in. */
export type BrowserNote = z.output<typeof noteSchema>;

// One cookie per sign-in, so that a technician can onboard two customers in two tabs.
export const cookieNameFor = (state: string) => `clearview-onboarding-${hashSecret(state).slice(0, 12)}`;

export const encodeNote = (note: BrowserNote) => Buffer.from(JSON.stringify(note)).toString('base64url');

export const decodeNote = (cookie = '') =>
  noteSchema.safeParse(jsonOf(Buffer.from(cookie, 'base64url').toString())).data;

/** Lax, because the way back from Microsoft is a navigation from another site. */
export function noteCookie(state: string, redirectUri: string, note?: BrowserNote) {
  const { pathname, protocol } = new URL(redirectUri);
  const lifetime = `Max-Age=${note ? SIGN_IN_SECONDS : 0}`;
  const parts = [
    `${cookieNameFor(state)}=${note ? encodeNote(note) : ''}`,
    `Path=${pathname}`,
    lifetime,
    'HttpOnly',
    'SameSite=Lax',
  ];
  return [...parts, ...(protocol === 'https:' ? ['Secure'] : [])].join('; ');
}
