/** Spending within a fixed window, which opens at the first spending after the last one closed. */
export class Quota {
  #closesAt = 0;
  #spent = 0;

  /** The rest of the window in whole seconds once the limit has been reached, and 0 before that. */
  secondsToWait(limit: number | undefined): number {
    if (limit === undefined || this.#spent < limit) return 0;
    return Math.max(0, Math.ceil((this.#closesAt - Date.now()) / 1000));
  }

  spend(amount: number, windowSeconds: number): void {
    const now = Date.now();
    if (now >= this.#closesAt) {
      this.#closesAt = now + windowSeconds * 1000;
      this.#spent = 0;
    }
    this.#spent += amount;
  }
}
