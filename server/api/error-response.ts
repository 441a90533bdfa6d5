import { type AppError, ERROR_STATUS, RateLimitError } from '../errors';

export function errorResponse(error: AppError) {
  const { code, message, fields } = error;
  const headers = new Headers({ 'cache-control': 'no-store' });
  if (code === 'unauthenticated') headers.set('www-authenticate', 'Bearer');
  if (error instanceof RateLimitError) headers.set('retry-after', String(error.retryAfterSeconds));
  return Response.json({ error: { code, message, fields } }, { status: ERROR_STATUS[code], headers });
}
