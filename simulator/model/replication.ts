/** A step that can fail for a while after a write. */
type Step = 'read' | 'create principal' | 'assign role' | 'get token' | 'use key' | 'carry role' | 'call graph';

/** Entra's delay between a write and its effect, counted in tries so that no test depends on a clock. */
export class Replication {
  /** How many tries of a step fail after a write. */
  lag = 0;
  readonly #failuresLeft = new Map<string, number>();

  delay(id: string, ...steps: Step[]): void {
    for (const step of steps) this.#failuresLeft.set(`${step} ${id}`, this.lag);
  }

  finish(id: string, ...steps: Step[]): void {
    for (const step of steps) this.#failuresLeft.delete(`${step} ${id}`);
  }

  /** Counts a try. If it is too early, gives one of the step's errors, each in its turn. */
  failure<Failure>(id: string, step: Step, errors: readonly Failure[]): Failure | undefined {
    const key = `${step} ${id}`;
    const left = Math.min(this.#failuresLeft.get(key) ?? 0, this.lag);
    if (left === 0) return undefined;
    this.#failuresLeft.set(key, left - 1);
    return errors[(this.lag - left) % errors.length];
  }

  /** Counts a try, and says whether it is too early. */
  isBehind(id: string, step: Step): boolean {
    return this.failure(id, step, [true]) ?? false;
  }
}
