import { z } from 'zod';

/** The building blocks of every use case's input and output. */

export const guid = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.guid({ error: 'This must be an id such as 1f0c7a52-9d3e-4b6a-8c21-5e7d9b0a4f13.' }));

export const byId = z.strictObject({ id: guid });

/** One line of text that may be empty. */
export const line = (maxLength: number) =>
  z
    .string()
    .trim()
    .max(maxLength, { error: `This can be ${maxLength} characters at most.` })
    .refine((text) => text.isWellFormed() && !/\p{Cc}/u.test(text), { error: 'This cannot hold control characters.' });

export const name = line(200).min(1, { error: 'This is required.' });

/** A boolean that may also come as text, from a query string or a form. */
export const flag = z.union([z.boolean(), z.stringbool()], { error: 'This must be true or false.' });

/** One or more of `values`: an array, or text with commas between them. */
export const someOf = <const Values extends readonly [string, ...string[]]>(values: Values) =>
  z
    .union([z.array(z.string()), z.string().transform((text) => text.split(','))])
    .pipe(z.array(z.enum(values)).min(1))
    .meta({ description: `One or more of ${values.join(', ')}, separated by commas.` });

/** A moment in an answer, in ISO 8601. */
export const time = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.iso.datetime());

export const count = z.number().int().nonnegative();

export const nothing = z.void();

/** A file to save, in place of JSON. */
export const download = z.object({
  fileName: z.string(),
  contentType: z.string(),
  body: z.custom<ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>>(),
});
