import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { count } from '../schemas';
import { readUpload, rejectedRowSchema, uploadSchema } from './site-list-upload';

const SHOWN = 500;

const sample = <Item extends z.ZodType>(item: Item) =>
  z.object({ total: count, items: z.array(item).meta({ description: `The first ${SHOWN}.` }) });
const sampleOf = <Item>(all: Item[]) => ({ total: all.length, items: all.slice(0, SHOWN) });

export const previewSiteList = defineUseCase({
  access: 'operator',
  input: uploadSchema,
  output: z
    .object({
      format: z.enum(['text', 'xlsx']),
      encoding: z.string().nullable(),
      separator: z.string().nullable(),
      column: z.object({ number: count, header: z.string().nullable() }).nullable(),
      rows: count,
      repeats: count.meta({ description: 'Rows that name a site already named.' }),
      sites: sample(z.string()),
      ignored: sample(z.object({ row: count, text: z.string() })).meta({ description: 'Titles and headers.' }),
      rejected: sample(rejectedRowSchema),
    })
    .meta({ id: 'SiteListPreview' }),
  async run(_context, upload) {
    const list = await readUpload(upload);
    const spellings = Map.groupBy(list.addresses, (address) => address.siteUrl.toLowerCase());
    const sites = [...spellings.values()].flatMap(([first]) => first?.siteUrl ?? []);
    return {
      ...list,
      repeats: list.repeats + list.addresses.length - sites.length,
      sites: sampleOf(sites),
      ignored: sampleOf(list.ignored),
      rejected: sampleOf(list.rejected),
    };
  },
});
