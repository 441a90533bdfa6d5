import { RemoteError } from '../clients/remote-error';

/** A limit on working time: the clock stands still while anything waits for the tenant's quota. */
export class TimeLimit {
  private readonly controller = new AbortController();
  private remainingMs: number;
  private waits = 0;
  private runningSince = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly seconds: number) {
    this.remainingMs = seconds * 1000;
    this.run();
  }

  get signal() {
    return this.controller.signal;
  }

  async whileWaiting(wait: Promise<void>) {
    if (this.waits++ === 0) this.stop();
    try {
      await wait;
    } finally {
      if (--this.waits === 0) this.run();
    }
  }

  stop() {
    clearTimeout(this.timer);
    this.remainingMs -= Date.now() - this.runningSince;
  }

  private run() {
    this.runningSince = Date.now();
    const message = `The time limit of ${this.seconds} seconds (SCAN_TARGET_TIMEOUT_SEC) was reached.`;
    this.timer = setTimeout(
      () => this.controller.abort(new RemoteError('out_of_time', message)),
      Math.max(0, this.remainingMs),
    );
  }
}
