import { connect, type Database } from '@/db/connect';
import { required } from './config';

// Kept on the global object because Next loads this module once per bundle, and again on every reload.
const shared = globalThis as { clearviewDatabase?: Database };

/** The web process's connection pool. */
export function database(): Database {
  shared.clearviewDatabase ??= connect(required('DATABASE_URL'));
  return shared.clearviewDatabase;
}
