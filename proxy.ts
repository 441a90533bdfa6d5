import { type NextRequest, NextResponse } from 'next/server';
import { REQUESTED_PATH_HEADER } from '@/components/auth/sign-in-path';

/** A layout cannot see the address that was asked for, and needs it to lead back there after sign-in. */
export function proxy({ headers: received, nextUrl }: NextRequest) {
  const headers = new Headers(received);
  headers.set(REQUESTED_PATH_HEADER, nextUrl.pathname + nextUrl.search);
  return NextResponse.next({ request: { headers } });
}

// Pages only. Next would hold an upload to the API in memory for the proxy, and cut it off at 10 MB.
export const config = { matcher: '/((?!api/|_next/|health$|icon.svg$).*)' };
