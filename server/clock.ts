let offsetMs = 0;

/** The one source of every time that is stored, compared or shown. Waits and time-outs use real time. */
export const now = () => new Date(Date.now() + offsetMs);

/** Moves this process's clock to `time`, from where it keeps running. Without a time, returns to the present. */
export function setClock(time?: Date) {
  offsetMs = time ? time.getTime() - Date.now() : 0;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export const fromNow = (ms: number) => new Date(now().getTime() + ms);
