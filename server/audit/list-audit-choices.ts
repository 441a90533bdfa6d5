import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { actorKey } from './audit-queries';

/** Taken from the log itself, so that someone who has been removed can still be filtered by. */
export const listAuditChoices = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({
    actors: z.array(z.object({ actor: z.string(), name: z.string(), kind: z.enum(['user', 'token', 'system']) })),
    actions: z.array(z.string()),
  }),
  async run({ db }) {
    const latest = db.selectFrom('audit_entries').select(sql<string>`max(position)`.as('position')).groupBy(actorKey);
    const [actors, actions] = await Promise.all([
      db
        .selectFrom('audit_entries')
        .select([actorKey.as('actor'), 'actor_name as name', 'actor_kind as kind'])
        .where('position', 'in', latest)
        .orderBy(sql`lower(actor_name)`)
        .execute(),
      db.selectFrom('audit_entries').select('action').distinct().orderBy('action').execute(),
    ]);
    return { actors, actions: actions.map(({ action }) => action) };
  },
});
