import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { RISKS } from '../scans/vocabulary';
import { byId, time } from '../schemas';
import { findFinding } from './finding-queries';
import { EVENT_KINDS, type EventKind, FINDING_STATES, RESOLUTIONS } from './vocabulary';

const eventSchema = z
  .object({
    id: z.coerce.string(),
    at: time,
    kind: z.enum(EVENT_KINDS),
    state: z.enum(FINDING_STATES).meta({ description: 'After the event, like severity.' }),
    severity: z.enum(RISKS),
    previous_state: z.enum(FINDING_STATES).nullable(),
    previous_severity: z.enum(RISKS).nullable(),
    resolution: z.enum(RESOLUTIONS).nullable(),
    accepted_until: time.nullable(),
    text: z.string().nullable().meta({ description: 'A comment, a reason, or the address before a move.' }),
    actor_name: z.string().nullable(),
    job_id: z.guid().nullable().meta({ description: 'The scan that saw it.' }),
  })
  .meta({ id: 'FindingEvent' });

export const listFindingEvents = defineUseCase({
  access: 'viewer',
  input: byId.extend(sortedPageFields(['at'], 'desc')),
  output: pageOf(eventSchema),
  async run(context, { id, ...request }) {
    await findFinding(context, id);
    const events = context.db.selectFrom('finding_events').selectAll().where('finding_id', '=', id);
    return paginate(events.$narrowType<{ kind: EventKind }>(), [sql`id`], request);
  },
});
