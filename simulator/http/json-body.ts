import { z } from 'zod';
import type { Refusal } from './messages';

/** Parses and checks a JSON body. `refuse` words the problem as the service in question would. */
export function parseJsonBody<T>(body: string, schema: z.ZodType<T>, refuse: (problem: string) => Refusal): T {
  let value: unknown;
  try {
    value = JSON.parse(body);
  } catch (error) {
    throw refuse(`The body is not JSON: ${error}`);
  }
  const result = schema.safeParse(value);
  if (!result.success) throw refuse(z.prettifyError(result.error));
  return result.data;
}
