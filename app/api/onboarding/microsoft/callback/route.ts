import type { NextRequest } from 'next/server';
import { database } from '@/server/database';
import { finishSignIn } from '@/server/onboarding/sign-in/finish-sign-in';
import { redirectResponse } from '@/server/onboarding/sign-in/redirect-response';

export const dynamic = 'force-dynamic';

export async function GET({ nextUrl, cookies }: NextRequest) {
  return redirectResponse(await finishSignIn(database(), nextUrl.searchParams, (name) => cookies.get(name)?.value));
}
