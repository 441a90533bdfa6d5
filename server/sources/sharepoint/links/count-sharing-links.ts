import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { count } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { LINK_EXPIRIES, LINK_RIGHTS } from '../access/vocabulary';
import { LINK_AUDIENCES } from '../vocabulary';
import { linkFiltersOf, linkQuestion, selectCurrentLinks } from './current-links';

const FACETS = ['audience', 'rights', 'expiry'] as const;

/** For each choice of a filter, how many links the list has once it is chosen, with the other filters as they are. */
export const countSharingLinks = defineUseCase({
  access: 'viewer',
  input: linkQuestion,
  output: z.object({
    audience: z.record(z.enum(LINK_AUDIENCES), count),
    rights: z.record(z.enum(LINK_RIGHTS), count),
    expiry: z.record(z.enum(LINK_EXPIRIES), count),
  }),
  async run(context, question) {
    const { db } = context;
    const { id, site_url: siteUrl } = question;
    await findTenant(context, id);
    const { recipient, usableBy, q } = await linkFiltersOf(db, question);
    const cells = await selectCurrentLinks(db, { tenantId: id, siteUrl }, { recipient, usableBy, q })
      .clearSelect()
      .select([...FACETS, sql<number>`count(*)::integer`.as('links')])
      .groupBy([...FACETS])
      .execute();

    function tally<Value extends string>(facet: (typeof FACETS)[number], values: readonly Value[]) {
      const others = FACETS.filter((other) => other !== facet);
      const shown = cells.filter((cell) =>
        others.every((other) => question[other]?.some((chosen) => chosen === cell[other]) ?? true),
      );
      const sumOf = (value: Value) => shown.reduce((sum, cell) => sum + (cell[facet] === value ? cell.links : 0), 0);
      return Object.fromEntries(values.map((value) => [value, sumOf(value)])) as Record<Value, number>;
    }
    return {
      audience: tally('audience', LINK_AUDIENCES),
      rights: tally('rights', LINK_RIGHTS),
      expiry: tally('expiry', LINK_EXPIRIES),
    };
  },
});
