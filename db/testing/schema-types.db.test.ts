import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { SCHEMA_FILE, schemaTypes } from './schema-types';
import { createTestDatabase } from './test-database';

test('db/schema.ts describes what the migrations make', async () => {
  const { db, drop } = await createTestDatabase();
  onTestFinished(drop);

  const committed = readFileSync(SCHEMA_FILE, 'utf8').replaceAll('\r\n', '\n');
  expect(committed, 'Run "npm run db:types"').toBe(await schemaTypes(db));
});
