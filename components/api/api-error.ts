import type { ErrorCode } from '@/server/errors';

/** A call that the API refused or, as `unreachable`, never answered. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly code: ErrorCode | 'unreachable',
    message: string,
    readonly fields: Record<string, string> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** Whether the same call could succeed a moment later. */
  get passing(): boolean {
    return this.code === 'unreachable' || this.code === 'internal';
  }
}

/** A problem with one field, found without asking the server. */
export const fieldRefusal = (field: string, problem: string) => new ApiError('invalid', problem, { [field]: problem });

export const isGone = (error: Error | null) => error instanceof ApiError && error.code === 'not_found';
