import type { InferResult } from 'kysely';
import type { z } from 'zod';
import type { Context } from '../access/use-case';
import { notFound } from '../errors';
import { titleOfCheck } from './catalogue';
import type { Detail } from './check';
import { type FindingsQuery, visibleFindings } from './finding-filters';
import type { findingSchema } from './schemas';
import { isFixed } from './vocabulary';

export const selectFindings = (findings: FindingsQuery) =>
  findings.selectAll('finding').select((eb) => eb.ref('profile.name').$notNull().as('tenant_name'));

export type FindingRow = InferResult<ReturnType<typeof selectFindings>>[number];

export async function findFinding(context: Context, id: string): Promise<FindingRow> {
  const finding = await selectFindings(visibleFindings(context)).where('finding.id', '=', id).executeTakeFirst();
  if (!finding) throw notFound('finding');
  return finding;
}

export function describeFinding(row: FindingRow): z.input<typeof findingSchema> {
  const { accepted_by: by, accepted_reason: reason, accepted_until: until } = row;
  return {
    ...row,
    check: row.check_id,
    check_title: titleOfCheck(row.check_id),
    site_url: row.place,
    site_title: row.place_title,
    detail: row.detail as Detail,
    acceptance: until && by !== null && reason !== null ? { by, reason, until } : null,
    fixed: isFixed(row.resolution),
  };
}
