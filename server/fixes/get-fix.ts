import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { describeFix } from './fix-queries';
import { fixSchema } from './schemas';

export const getFix = defineUseCase({
  access: 'viewer',
  input: byId,
  output: fixSchema,
  run: (context, { id }) => describeFix(context, id),
});
