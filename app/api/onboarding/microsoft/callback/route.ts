import type { NextRequest } from 'next/server';
import { database } from '@/server/database';
import { finishSignIn } from '@/server/onboarding/sign-in/finish-sign-in';
import { redirectResponse } from '@/server/onboarding/sign-in/redirect-response';
import { limitPublicRequest } from '@/server/rate-limits/public-requests';

export const dynamic = 'force-dynamic';

export function GET(request: NextRequest) {
  const { nextUrl, cookies } = request;
  const db = database();
  return limitPublicRequest(db, request, async () =>
    redirectResponse(await finishSignIn(db, nextUrl.searchParams, (name) => cookies.get(name)?.value)),
  );
}
