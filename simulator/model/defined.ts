/** For look-ups that the tenant file's checks have already vouched for. */
export function defined<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`${what} passed the tenant file's checks, yet does not exist.`);
  return value;
}
