import { z } from 'zod';

/** Mail addresses as people type them. Safe to import in the browser. */

const MAX_ADDRESS_LENGTH = 254;
const NAMED_AT_MOST = 5;

const isAddress = (text: string) =>
  text.length <= MAX_ADDRESS_LENGTH && z.regexes.html5Email.test(text) && /@.+\.[a-z][a-z\d-]+$/i.test(text);

export const mailAddress = z
  .string()
  .trim()
  .toLowerCase()
  .refine(isAddress, { error: 'This must be a mail address such as name@example.com.' });

/** Outlook copies addresses as `Surname, Name <address>`. The name before one is dropped, unless it holds an @. */
export function splitAddresses(text: string) {
  const entries = text.split(/[,;\r\n]/).map((entry) => entry.trim());
  const named = entries.map((entry) => /^[^<>@]*<([^<>]+)>$/.exec(entry)?.[1]);
  const isSurname = (entry: string, index: number) =>
    !entry.includes('@') && text.includes(`${entry},`) && named[index + 1];
  const addresses = entries.flatMap((entry, index) => named[index] ?? (!entry || isSurname(entry, index) ? [] : entry));
  return [...new Set(addresses.map((address) => address.trim().toLowerCase()))];
}

function describeBad(bad: string[]) {
  const named = bad.slice(0, NAMED_AT_MOST).map((text) => `"${text.slice(0, 80).toWellFormed()}"`);
  const more = bad.length > named.length ? ` and ${bad.length - named.length} more` : '';
  return `${named.join(', ')}${more} ${bad.length === 1 ? 'is not a mail address' : 'are not mail addresses'}.`;
}

/** An array, or text with commas, semicolons or line breaks between the addresses. */
export const mailAddresses = (most: number) =>
  z
    .union([z.array(z.string()).transform((entries) => entries.join('\n')), z.string()], {
      error: 'This must be a list of mail addresses.',
    })
    .pipe(z.string().max(most * 2 * MAX_ADDRESS_LENGTH, { error: `This can be ${most} addresses at most.` }))
    .transform(splitAddresses)
    .superRefine((addresses, context) => {
      const bad = addresses.filter((address) => !isAddress(address));
      if (bad.length > 0) context.addIssue(describeBad(bad));
      else if (addresses.length > most) context.addIssue(`This can be ${most} addresses at most.`);
    })
    .meta({ description: 'An array, or text with commas, semicolons or line breaks between the addresses.' });
