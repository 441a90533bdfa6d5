import { database } from '@/server/database';
import { beginSignIn } from '@/server/onboarding/sign-in/begin-sign-in';
import { redirectResponse } from '@/server/onboarding/sign-in/redirect-response';

export const dynamic = 'force-dynamic';

export async function GET(_request: Request, { params }: { params: Promise<{ secret: string }> }) {
  return redirectResponse(await beginSignIn(database(), (await params).secret));
}
