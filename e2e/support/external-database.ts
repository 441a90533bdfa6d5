import { queryOnce } from '@/db/embedded/connection';
import { startThrowawayPostgres } from '@/db/testing/throwaway-postgres';

/** An empty database for DATABASE_URL to name. */
export async function startExternalDatabase() {
  const { url, stop } = await startThrowawayPostgres();
  return {
    url,
    countTables: async () => (await queryOnce(url, `select from pg_tables where schemaname = 'public'`)).length,
    [Symbol.asyncDispose]: stop,
  };
}
