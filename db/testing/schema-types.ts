import { join } from 'node:path';
import { generate, PostgresDialect } from 'kysely-codegen';
import type { Database } from '@/db/connect';

export const SCHEMA_FILE = join(import.meta.dirname, '..', 'schema.ts');

/** What `db/schema.ts` should hold for this database. The queue's tables, in a schema of their own, are left out. */
export const schemaTypes = (db: Database) =>
  generate({ db, dialect: new PostgresDialect(), includePattern: 'public.*', outFile: null });
