import { type NextRequest, NextResponse } from 'next/server';
import { REQUESTED_PATH_HEADER } from '@/components/auth/sign-in-path';
import { pageSecurityHeaders } from '@/server/auth/security-headers';
import { config as settings } from '@/server/config';
import { database } from '@/server/database';
import { log } from '@/server/log';
import { limitPublicPage } from '@/server/rate-limits/public-pages';
import { randomSecret } from '@/server/secrets/random-secret';

export async function proxy(request: NextRequest) {
  // Without the database the page fails too, and it says so better than an error here would.
  const refusal = await limitPublicPage(database(), request).catch((err) =>
    log.error({ err }, 'A visit was not counted'),
  );
  if (refusal) return refusal;

  const security = pageSecurityHeaders({
    nonce: randomSecret(),
    https: settings().CLEARVIEW_URL?.startsWith('https:') ?? false,
    development: process.env.NODE_ENV === 'development',
  });
  const headers = new Headers(request.headers);
  // Next takes the nonce for its scripts from here.
  headers.set('content-security-policy', security['content-security-policy']);
  // A layout cannot see the address that was asked for, and needs it to lead back there after sign-in.
  headers.set(REQUESTED_PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers }, headers: security });
}

// Pages only. Next would hold an upload to the API in memory for the proxy, and cut it off at 10 MB.
export const config = { matcher: '/((?!api/|_next/|health$|icon.svg$).*)' };
