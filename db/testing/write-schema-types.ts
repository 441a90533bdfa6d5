import { writeFileSync } from 'node:fs';
import { connect } from '@/db/connect';
import { migrate } from '@/db/migrate';
import { SCHEMA_FILE, schemaTypes } from './schema-types';
import { startThrowawayPostgres } from './throwaway-postgres';

const postgres = await startThrowawayPostgres();
const db = connect(postgres.url);
try {
  await migrate(postgres.url);
  writeFileSync(SCHEMA_FILE, await schemaTypes(db));
  console.log(`Wrote ${SCHEMA_FILE}`);
} finally {
  await db.destroy();
  await postgres.stop();
}
