import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageFields, pageOf, pageOfArray } from '../paging';
import { allChecks, describeCheck } from './catalogue';
import { checkSchema } from './schemas';

export const listChecks = defineUseCase({
  access: 'viewer',
  input: z.strictObject(pageFields),
  output: pageOf(checkSchema),
  run: async (_context, request) => pageOfArray(allChecks().map(describeCheck), request),
});
