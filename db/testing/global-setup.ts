import type { TestProject } from 'vitest/node';
import { migrate } from '@/db/migrate';
import { startThrowawayPostgres } from './throwaway-postgres';

declare module 'vitest' {
  interface ProvidedContext {
    templateDatabaseUrl: string;
  }
}

/** Starts one server for the whole run, and migrates the database that every test file clones. */
export default async function setUp(project: TestProject) {
  const postgres = await startThrowawayPostgres();
  try {
    await migrate(postgres.url);
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  project.provide('templateDatabaseUrl', postgres.url);
  return postgres.stop;
}
