const MAX_RETRIES = 3;
const FACTOR = 5;

/** How long to wait after an attempt that surely sent nothing. Undefined when it was the last. */
export const secondsUntilRetry = (attempts: number, baseSeconds: number) =>
  attempts > MAX_RETRIES ? undefined : baseSeconds * FACTOR ** (attempts - 1);
