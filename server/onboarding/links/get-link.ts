import { defineUseCase } from '@/server/access/use-case';
import { notFound } from '@/server/errors';
import { byId } from '@/server/schemas';
import { linkSchema } from '../schemas';
import { describeLink, findLink } from './link-queries';

export const getLink = defineUseCase({
  access: 'admin',
  input: byId,
  output: linkSchema,
  async run({ db }, { id }) {
    const link = await findLink(db, id);
    if (!link) throw notFound('link');
    return describeLink(link);
  },
});
