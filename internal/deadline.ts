// A point in time to wait until. Its timer has the last word, not the clock alone, because fake
// timers replace `setTimeout` and leave `performance.now` running at its own pace.

/** What a race gives when the time ran out, or its signal aborted, first. */
export const LATE: unique symbol = Symbol("late");

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A running countdown. Call {@linkcode Deadline.stop} when done with it. */
export class Deadline {
  readonly #length: number;
  readonly #start = performance.now();
  readonly #waiters = new Set<() => void>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasRung = false;

  constructor(milliseconds: number) {
    this.#length = milliseconds;
    this.#arm(milliseconds);
  }

  /** The milliseconds since the start. */
  get elapsed(): number {
    return Math.max(performance.now() - this.#start, this.#hasRung ? this.#length : 0);
  }

  /** Whether the time is up. Work that never yields keeps the timer from saying so. */
  get passed(): boolean {
    return this.elapsed >= this.#length;
  }

  /** What `work` gives, or `LATE`. Once the time is up, it still gets one turn of the event loop. */
  race<Value>(work: PromiseLike<Value>, signal?: AbortSignal): Promise<Value | typeof LATE> {
    return this.#until(work, this.#hasRung ? 0 : undefined, signal);
  }

  /** Waits for `milliseconds`, the deadline or `signal`, whichever comes first. */
  async pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
    await this.#until(new Promise(() => {}), this.#hasRung ? 0 : milliseconds, signal);
  }

  /** Clears the timer. */
  stop(): void {
    clearTimeout(this.#timer);
  }

  #arm(left: number): void {
    this.#timer = setTimeout(() => {
      if (left > LONGEST_TIMER) return this.#arm(left - LONGEST_TIMER);
      this.#hasRung = true;
      for (const wake of this.#waiters) wake();
    }, Math.min(Math.ceil(left), LONGEST_TIMER));
  }

  async #until<Value>(
    work: PromiseLike<Value>,
    limit: number | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Value | typeof LATE> {
    let wake!: () => void;
    const late = new Promise<typeof LATE>((resolve) => wake = () => resolve(LATE));
    const timer = limit === undefined
      ? undefined
      : setTimeout(wake, Math.min(limit, LONGEST_TIMER));
    this.#waiters.add(wake);
    signal?.addEventListener("abort", wake);
    try {
      return await Promise.race([work, late]);
    } finally {
      clearTimeout(timer);
      this.#waiters.delete(wake);
      signal?.removeEventListener("abort", wake);
    }
  }
}
