import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { findCheck } from './catalogue';
import { describeFinding, findFinding } from './finding-queries';
import { findingSchema } from './schemas';

const advice = z.string().nullable().meta({ description: 'Null if its check no longer exists.' });

export const getFinding = defineUseCase({
  access: 'viewer',
  input: byId,
  output: findingSchema.extend({ why: advice, fix: advice }),
  async run(context, { id }) {
    const finding = await findFinding(context, id);
    const check = findCheck(finding.check_id);
    return { ...describeFinding(finding), why: check?.why ?? null, fix: check?.fix ?? null };
  },
});
