import { z } from 'zod';
import { parseSiteAddress } from './site-address';

/** An address as input: whatever people paste, understood or refused with the reason. */
export const siteAddress = z.string().transform((text, context) => {
  const parsed = parseSiteAddress(text);
  if (parsed.ok) return parsed.address;
  context.addIssue(parsed.problem);
  return z.NEVER;
});
