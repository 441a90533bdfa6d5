import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { siteAddress } from '../sources/sharepoint/site-address-schema';
import { MAX_SITE_LIST_ROWS } from '../sources/sharepoint/site-list/limits';
import { createJob, jobRequestSchema } from './create-job';
import { jobWithTargetsSchema, scanMode } from './schemas';
import { SOURCE_NAMES } from './vocabulary';

export const startScan = defineUseCase({
  access: 'operator',
  input: jobRequestSchema.extend({
    site_urls: z
      .array(siteAddress.transform(({ url }) => url))
      .min(1, { error: 'Give at least one address, or leave this out to scan the whole tenant.' })
      .max(MAX_SITE_LIST_ROWS, {
        error: `One scan takes ${MAX_SITE_LIST_ROWS.toLocaleString('en')} addresses at most.`,
      })
      .nullish()
      .meta({
        description:
          'A page or library address means its site. Absent: the whole tenant, OneDrives too, or all its selected sites.',
      }),
    mode: scanMode,
    sources: z.array(z.enum(SOURCE_NAMES)).min(1).default(['sharepoint']),
  }),
  output: jobWithTargetsSchema,
  run: (context, { site_urls, sources, mode, ...request }) =>
    createJob(context, request, {
      sources: [...new Set(sources)],
      mode,
      scope: site_urls ? 'addresses' : 'tenant',
      addresses: site_urls ? [...new Set(site_urls)] : undefined,
    }),
});
