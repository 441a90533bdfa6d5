import type { NextRequest } from 'next/server';
import Credentials from 'next-auth/providers/credentials';
import { errorResponse } from '../api/error-response';
import { database } from '../database';
import { AppError } from '../errors';
import { clientAddress } from '../rate-limits/client-address';
import { countVisit } from '../rate-limits/public-requests';
import { finishEntraSignIn } from './entra';
import { ENTRA_CALLBACK_PATH } from './entra-path';
import { nextAuth } from './next-auth';
import { signInWithPassword } from './sign-in-with-password';

/** Everything under /api/auth. Next-auth itself refuses a POST that lacks its CSRF token. */
export async function handleAuthRequest(request: NextRequest): Promise<Response> {
  try {
    await countVisit(database(), request.headers);
    return await (request.nextUrl.pathname === ENTRA_CALLBACK_PATH ? finishEntraSignIn(request) : handle(request));
  } catch (error) {
    if (error instanceof AppError) return errorResponse(error);
    throw error;
  }
}

async function handle(request: NextRequest) {
  // Next-auth turns any refusal into a redirect with a code. Ours have words, a status and Retry-After to keep.
  let refusal: AppError | undefined;
  const password = Credentials({
    async authorize(attempt) {
      try {
        return { id: await signInWithPassword(database(), attempt, clientAddress(request.headers)) };
      } catch (error) {
        if (!(error instanceof AppError)) throw error;
        refusal = error;
        return null;
      }
    },
  });
  const { handlers } = nextAuth({ providers: [password] });
  const response = await (request.method === 'POST' ? handlers.POST : handlers.GET)(request);
  if (refusal) throw refusal;
  return response;
}
