import { createHmac } from 'node:crypto';
import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { fromNow, now } from '../clock';
import { required } from '../config';
import { RateLimitError } from '../errors';
import { LIMITS, type LimitName } from './limits';

/** How often one subject, such as an address or an account, has done something. All processes count together. */
export class Counter {
  readonly #key: string;

  constructor(
    private readonly db: Database,
    private readonly name: LimitName,
    subject: string,
  ) {
    // Not stored as it is, because people do type their password into the box for their address.
    this.#key = createHmac('sha256', required('AUTH_SECRET')).update(`${name} ${subject}`).digest('base64url');
  }

  /** Counts one more. A window starts with the first, and what happens in it never makes it longer. */
  add() {
    const resets_at = fromNow(LIMITS[this.name].windowMs);
    const lapsed = sql`rate_limits.resets_at <= ${now()}`;
    return this.db
      .insertInto('rate_limits')
      .values({ key: this.#key, count: 1, resets_at })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({
          count: sql`case when ${lapsed} then 1 else rate_limits.count + 1 end`,
          resets_at: sql`case when ${lapsed} then excluded.resets_at else rate_limits.resets_at end`,
        }),
      )
      .returning(['count', 'resets_at'])
      .executeTakeFirstOrThrow();
  }

  /** Counts one more, and refuses if that is one too many. */
  async spend() {
    const { count, resets_at } = await this.add();
    if (count > LIMITS[this.name].most) throw this.#refusal(resets_at);
  }

  /** Refuses if the limit has been reached, and counts nothing. */
  async check() {
    const spent = await this.db
      .selectFrom('rate_limits')
      .select('resets_at')
      .where('key', '=', this.#key)
      .where('count', '>=', LIMITS[this.name].most)
      .where('resets_at', '>', now())
      .executeTakeFirst();
    if (spent) throw this.#refusal(spent.resets_at);
  }

  /** Counts the attempt if it throws. It is counted first and given back after, so that parallel guesses gain nothing. */
  async limitFailures<Result>(attempt: () => Promise<Result>): Promise<Result> {
    await this.spend();
    const result = await attempt();
    await this.db
      .updateTable('rate_limits')
      .set({ count: sql`greatest(count - 1, 0)` })
      .where('key', '=', this.#key)
      .execute();
    return result;
  }

  async clear() {
    await this.db.deleteFrom('rate_limits').where('key', '=', this.#key).execute();
  }

  #refusal(resetsAt: Date) {
    const seconds = Math.max(1, Math.ceil((resetsAt.getTime() - now().getTime()) / 1000));
    return new RateLimitError(LIMITS[this.name].reason, seconds);
  }
}
