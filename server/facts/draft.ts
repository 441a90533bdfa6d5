import { hash, randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { chunks } from '../collections';
import type { Fact, FactTable } from './fact-tables';

const ROWS_PER_INSERT = 2000;

/** Sorts keys, so that equal facts give equal text, and mends the two things that PostgreSQL's JSON cannot hold. */
function canonical(_key: string, value: unknown) {
  if (typeof value === 'string') return value.toWellFormed().replaceAll('\0', '\ufffd');
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export interface Difference<Table extends FactTable> {
  before: Fact<Table> | null;
  after: Fact<Table> | null;
  /** The later of the two that exists. */
  fact: Fact<Table>;
}

/** Facts that have been read but that nobody sees yet. They wait in the database, so memory does not grow with them. */
export class FactDraft {
  readonly id = randomUUID();
  private added = 0;

  constructor(private readonly db: Database) {}

  get size() {
    return this.added;
  }

  /** A key that was added before is left as it was. */
  async add<Table extends FactTable>(table: Table, facts: readonly Fact<Table>[]) {
    for (const some of chunks(facts, ROWS_PER_INSERT)) {
      const texts = some.map((fact) => JSON.stringify(fact, canonical));
      const rows = texts.map((text) => `["${hash('sha1', text, 'base64')}",${text}]`);
      const { numAffectedRows } = await sql`
        insert into staged_facts (draft_id, fact_table, key, digest, fact)
        select ${this.id}, ${table}, staged -> 1 ->> 'key', staged ->> 0, staged -> 1
        from jsonb_array_elements(${`[${rows.join()}]`}::jsonb) as staged
        on conflict do nothing`.execute(this.db);
      this.added += Number(numAffectedRows);
    }
  }

  /** Where this draft differs from a set's newest facts. */
  async differences<Table extends FactTable>(table: Table, setId: string): Promise<Difference<Table>[]> {
    const { rows } = await sql<Omit<Difference<Table>, 'fact'>>`
      select case when stored.key is not null then to_jsonb(stored) end as before, staged.fact as after
      from (select * from ${sql.table(table)} where fact_set_id = ${setId} and until_version is null) as stored
      full join (select * from staged_facts where draft_id = ${this.id} and fact_table = ${table}) as staged
        on staged.key = stored.key
      where staged.digest is distinct from stored.digest`.execute(this.db);
    return rows.map((row) => ({ ...row, fact: (row.after ?? row.before) as Fact<Table> }));
  }

  async discard() {
    if (this.added > 0) await this.db.deleteFrom('staged_facts').where('draft_id', '=', this.id).execute();
  }
}

/** Lends a draft, and clears it away whether it was published or not. */
export async function withDraft<Result>(db: Database, use: (draft: FactDraft) => Promise<Result>): Promise<Result> {
  const draft = new FactDraft(db);
  try {
    return await use(draft);
  } finally {
    await draft.discard();
  }
}
