import { sql } from 'kysely';
import type { Database } from '@/db/connect';

const POLL_MS = 100;

/** For a `wait` to throw when its caller would rather skip the work than wait for the lock. */
export class LockBusy extends Error {}

/**
 * Named locks across all workers, which PostgreSQL releases if their holder dies. However many are held at once,
 * they share one connection, so that the work under them cannot run the pool dry.
 */
export class AdvisoryLocks {
  private connection?: Promise<Database>;
  private release?: () => void;
  private users = 0;

  constructor(
    private readonly db: Database,
    private readonly wait: (ms: number) => Promise<void>,
  ) {}

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const lock = sql`hashtextextended(${name}, 0)`;
    this.users++;
    try {
      this.connection ??= this.borrowConnection();
      const connection = await this.connection;
      const tryLock = sql<{ locked: boolean }>`select pg_try_advisory_lock(${lock}) as locked`;
      while (!(await tryLock.execute(connection)).rows[0]?.locked) await this.wait(POLL_MS);
      try {
        return await work();
      } finally {
        await sql`select pg_advisory_unlock(${lock})`.execute(connection);
      }
    } finally {
      if (--this.users === 0) {
        this.release?.();
        this.connection = undefined;
      }
    }
  }

  private borrowConnection() {
    return new Promise<Database>((resolve, reject) => {
      const lend = (connection: Database) =>
        new Promise<void>((release) => {
          this.release = release;
          resolve(connection);
        });
      this.db.connection().execute(lend).catch(reject);
    });
  }
}
