import { ENTRA_FAILED_PATH, pathAfterSignIn } from '@/components/auth/sign-in-path';
import { isFromOwnPage } from '@/server/api/authenticate';
import { hasEntraSignIn, startEntraSignIn } from '@/server/auth/entra';
import { database } from '@/server/database';
import { log } from '@/server/log';
import { limitPublicRequest } from '@/server/rate-limits/public-requests';

const MAX_FORM_BYTES = 8192;

/** Sends the browser to Microsoft. The form may hold `next`, and the `secret` of a link that ties the account to a user. */
export const POST = (request: Request) =>
  limitPublicRequest(database(), request, async () => {
    if (!hasEntraSignIn()) return new Response('Signing in with Microsoft is not set up here.', { status: 404 });
    if (!isFromOwnPage(request)) return new Response("Start from Clearview's own sign-in page.", { status: 403 });
    if (!(Number(request.headers.get('content-length') ?? Number.NaN) <= MAX_FORM_BYTES)) {
      return new Response('This form is too large.', { status: 413 });
    }
    const form = new URLSearchParams(await request.text());
    const location = await startEntraSignIn(pathAfterSignIn(form.get('next')), form.get('secret') || undefined).catch(
      (err) => {
        log.error({ err }, 'A Microsoft sign-in could not be started');
        return ENTRA_FAILED_PATH;
      },
    );
    return new Response(null, { status: 303, headers: { location } });
  });
