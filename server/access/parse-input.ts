import type { z } from 'zod';
import { AppError } from '../errors';

const MAX_FIELDS_NAMED = 10;

const sayMissing: z.core.$ZodErrorMap = (issue) =>
  issue.code === 'invalid_type' && issue.input === undefined ? 'This is required.' : undefined;

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { error: sayMissing });
  if (result.success) return result.data;

  const problems = new Map<string, string>();
  for (const { path, message } of result.error.issues) {
    const field = path.join('.');
    if (!problems.has(field)) problems.set(field, message);
  }
  const named = [...problems].slice(0, MAX_FIELDS_NAMED);
  const sentences = named.map(([field, problem]) => (field ? `${field}: ${problem}` : problem));
  if (problems.size > named.length) sentences.push(`${problems.size - named.length} more fields are wrong.`);
  throw new AppError('invalid', sentences.join(' '), Object.fromEntries(named.filter(([field]) => field)));
}
