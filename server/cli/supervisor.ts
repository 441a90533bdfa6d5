import { type Child, type Program, startChild } from './child';
import type { Lifetime } from './lifetime';

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 30_000;
/** A process that has run this long starts over with the shortest delay. */
const STABLE_AFTER_MS = 60_000;

export const nextDelay = (previousMs: number, ranForMs: number) =>
  previousMs === 0 || ranForMs >= STABLE_AFTER_MS ? FIRST_DELAY_MS : Math.min(previousMs * 2, LONGEST_DELAY_MS);

/** Keeps programs running for as long as the launch lasts. */
export class Supervisor {
  #restarts = false;

  constructor(private readonly lifetime: Lifetime) {}

  /** Until this is called a crash ends the launch: what has never worked will not work on a second try. */
  restartFromNowOn() {
    this.#restarts = true;
  }

  keepRunning(program: Program) {
    let child: Child;
    let delayMs = 0;
    const start = () => {
      if (this.lifetime.signal.aborted) return;
      const startedAt = performance.now();
      child = startChild(program);
      void child.ended.then((how) => onEnded(how, performance.now() - startedAt));
    };
    const onEnded = (how: string, ranForMs: number) => {
      if (this.lifetime.signal.aborted) return;
      if (!this.#restarts) {
        return this.lifetime.fail(new Error(`The ${program.name} stopped while starting (${how}).`));
      }
      delayMs = nextDelay(delayMs, ranForMs);
      console.error(`The ${program.name} stopped (${how}). Starting it again in ${delayMs / 1000} s.`);
      setTimeout(start, delayMs);
    };

    this.lifetime.signal.throwIfAborted();
    start();
    this.lifetime.onStop(() => child.stop());
  }
}
