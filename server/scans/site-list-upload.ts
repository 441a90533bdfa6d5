import { z } from 'zod';
import { count } from '../schemas';
import { SITE_LIST_ENCODINGS } from '../sources/sharepoint/site-list/limits';
import { readSiteList } from '../sources/sharepoint/site-list/read-site-list';

export const uploadSchema = z.strictObject({
  file: z.file({ error: 'Choose a CSV, text or .xlsx file.' }),
  encoding: z.enum(SITE_LIST_ENCODINGS).optional().meta({ description: 'Overrides the detected encoding.' }),
});

export const rejectedRowSchema = z.object({ row: count, text: z.string(), problem: z.string() });

export async function readUpload({ file, encoding }: z.output<typeof uploadSchema>) {
  return readSiteList(await file.bytes(), { encoding });
}
