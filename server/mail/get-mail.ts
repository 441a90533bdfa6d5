import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { loadMail, mailSchema } from './mail-queries';

export const getMail = defineUseCase({
  access: 'admin',
  input: byId,
  output: mailSchema,
  run: ({ db }, { id }) => loadMail(db, id),
});
