/** Everything that one launch has started, and the first reason to stop it all. */
export class Lifetime {
  readonly #started = new AsyncDisposableStack();
  readonly #ending = new AbortController();
  readonly #ended = Promise.withResolvers<void>();
  #failure: Error | undefined;

  /** Runs `start`, waits for a reason to end, and stops everything in reverse order. Throws if that reason is a fault. */
  async run(start: () => Promise<void>) {
    try {
      await start();
    } catch (error) {
      this.fail(error instanceof Error ? error : new Error(String(error)));
    }
    await this.#ended.promise;
    await this.#started.disposeAsync();
    if (this.#failure) throw this.#failure;
  }

  /** Aborted once the launch is ending. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  onStop(stop: () => void | Promise<void>) {
    this.#started.defer(stop);
  }

  end() {
    this.#ending.abort();
    this.#ended.resolve();
  }

  /** Ignored once the launch is ending: from then on, things fail because they are being stopped. */
  fail(error: Error) {
    if (!this.signal.aborted) this.#failure = error;
    this.end();
  }

  /** Waits for work that cannot be cancelled, but gives up on it when the launch ends. */
  unlessEnded<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.#ended.promise.then(() => Promise.reject(this.signal.reason))]);
  }
}
