import type { Redirect } from './begin-sign-in';

export function redirectResponse({ location, cookie }: Redirect) {
  // The address that is being left holds a link's secret, or a code.
  const headers = {
    location,
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    ...(cookie && { 'set-cookie': cookie }),
  };
  return new Response(null, { status: 303, headers });
}
