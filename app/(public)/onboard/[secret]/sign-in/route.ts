import { database } from '@/server/database';
import { beginSignIn } from '@/server/onboarding/sign-in/begin-sign-in';
import { redirectResponse } from '@/server/onboarding/sign-in/redirect-response';
import { limitPublicRequest } from '@/server/rate-limits/public-requests';

export const dynamic = 'force-dynamic';

export function GET(request: Request, { params }: { params: Promise<{ secret: string }> }) {
  const db = database();
  return limitPublicRequest(db, request, async () => redirectResponse(await beginSignIn(db, (await params).secret)));
}
