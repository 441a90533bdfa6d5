import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { createTenant } from '../tenants/create-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import type { TestInstallation } from './installation';

const SITE_TABLES = ['sharepoint_roles', 'sharepoint_principals', 'sharepoint_objects', 'sharepoint_deviations'];

// These differ between two customers of one tenant, and between two histories that end alike.
const INCIDENTAL = `{id,fact_set_id,digest,from_version,until_version,valid_from,valid_until,directory_set_id,directory_version}`;

/** Every current fact of a customer's sites, a line each. */
export async function factLines(db: Database, ownerId: string) {
  const selects = SITE_TABLES.map(
    (table) => sql`
      select concat_ws(' ', label, ${table}::text, to_jsonb(fact) - ${INCIDENTAL}::text[]) as line
      from ${sql.table(table)} as fact join fact_sets on fact_sets.id = fact_set_id
      where owner_id = ${ownerId} and until_version is null`,
  );
  const { rows } = await sql<{ line: string }>`${sql.join(selects, sql` union all `)} order by line`.execute(db);
  return rows.map(({ line }) => line);
}

/** Every finding of a customer, a line each, in the order of their text. */
export async function findingLines(db: Database, tenantProfileId: string, check?: string) {
  const findings = await db
    .selectFrom('findings')
    .selectAll()
    .where('tenant_profile_id', '=', tenantProfileId)
    .$if(check !== undefined, (query) => query.where('check_id', '=', String(check)))
    .execute();
  return findings
    .map(({ subject, summary, severity, state, resolution, rechecked }) =>
      [
        subject.replace(/^https:\/\/[^/]+/, ''),
        summary,
        severity,
        resolution ?? state,
        rechecked ? '' : 'not rechecked',
      ]
        .filter(Boolean)
        .join(' | '),
    )
    .sort();
}

/** A second customer for the same tenant, with facts of its own to compare against. */
export async function addTwin({ admin, simulator }: TestInstallation, tenant_id: string) {
  const client_id = crypto.randomUUID();
  const { id } = await createTenant(admin, { name: 'Twin', tenant_id, client_id });
  const { certificate_pem } = await generateCertificate(admin, { id });
  await simulator.putApp(tenant_id, client_id, { certificate: certificate_pem });
  return id;
}
