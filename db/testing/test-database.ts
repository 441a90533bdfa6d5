import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { connect, type Database } from '@/db/connect';
import { queryOnce } from '@/db/embedded/connection';

export interface TestDatabase {
  db: Database;
  url: string;
  drop(): Promise<void>;
}

/** A migrated, empty database of the caller's own. For `*.db.test.ts` files. */
export async function createTestDatabase(): Promise<TestDatabase> {
  const templateUrl = inject('templateDatabaseUrl');
  if (!templateUrl) throw new Error('Only a file named *.db.test.ts can have a test database.');
  const urlOf = (database: string) => new URL(`/${database}${new URL(templateUrl).search}`, templateUrl).href;
  const template = new URL(templateUrl).pathname.slice(1);
  const name = `test_${randomBytes(8).toString('hex')}`;

  await queryOnce(urlOf('postgres'), `create database ${name} template ${template}`);
  const db = connect(urlOf(name));
  const drop = async () => {
    await db.destroy();
    await queryOnce(urlOf('postgres'), `drop database ${name} with (force)`);
  };
  return { db, url: urlOf(name), drop };
}
