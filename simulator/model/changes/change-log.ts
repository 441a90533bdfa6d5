import { randomInt } from 'node:crypto';
import type { Change } from './change';

const RETENTION_MS = 60 * 86_400_000;

/** A place in a log, as a change token names it. */
export interface Position {
  number: number;
  time: number;
}

export type ChangeRecord = Omit<Change, 'count'> & Position;

/** One site collection's change log. */
export class ChangeLog {
  #entries: (Change & Position)[] = [];
  // With the time, this tells the log's own tokens from those of a simulator that ran before.
  #start: Position = { number: randomInt(100_000_000, 900_000_000), time: Date.now() };
  #lastNumber = this.#start.number;

  /** Its time moves on even while nothing is logged, so that a client can keep its token young. */
  get current(): Position {
    return { number: this.#lastNumber, time: Math.max(Date.now(), this.#start.time) };
  }

  append(changes: Iterable<Change>): void {
    const { time } = this.current;
    for (const change of changes) {
      // Real numbers are shared with the other sites of a database, so they have gaps.
      const number = this.#lastNumber + 2 + (this.#entries.length % 5);
      this.#entries.push({ ...change, number, time });
      this.#lastNumber = number + (change.count ?? 1) - 1;
    }
  }

  /** Forgets every record, and with them every token that has been handed out. */
  expire(): void {
    this.#entries = [];
    this.#lastNumber++;
    this.#start = this.current;
  }

  /** Whether the log can tell all that has happened since then. */
  reaches({ number, time }: Position): boolean {
    const oldest = Math.max(this.#start.time, Date.now() - RETENTION_MS);
    return time >= oldest && number >= this.#start.number && number <= this.#lastNumber;
  }

  /** The wanted records after one number, up to and including another. */
  *between(after: number, last: number, isWanted: (change: Change) => boolean): Generator<ChangeRecord> {
    const oldest = Date.now() - RETENTION_MS;
    for (const entry of this.#entries) {
      const { type, subject, number, time, count = 1 } = entry;
      if (number + count - 1 <= after || time < oldest || !isWanted(entry)) continue;
      for (let step = Math.max(0, after + 1 - number); step < count && number + step <= last; step++) {
        const own = subject.kind === 'Item' ? { ...subject, itemId: subject.itemId + step } : subject;
        yield { type, subject: own, number: number + step, time };
      }
    }
  }
}
