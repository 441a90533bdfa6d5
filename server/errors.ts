export const ERROR_STATUS = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  second_factor_required: 403,
  not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  rate_limited: 429,
  internal: 500,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A refusal whose message is written for the person who asked. Any other error is logged and never shown. */
export class AppError extends Error {
  override readonly name = 'AppError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** What is wrong with each input field, so that a form can say it in place. */
    readonly fields?: Record<string, string>,
  ) {
    super(message);
  }
}

export class RateLimitError extends AppError {
  constructor(
    reason: string,
    readonly retryAfterSeconds: number,
  ) {
    const minutes = Math.ceil(retryAfterSeconds / 60);
    super('rate_limited', `${reason} Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`);
  }
}

export const notFound = (what: string) => new AppError('not_found', `This ${what} does not exist.`);

export const invalidField = (field: string, problem: string) => new AppError('invalid', problem, { [field]: problem });
