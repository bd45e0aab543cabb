// A point in time to wait until, by a fake clock or the real one, whichever gets there first. Its
// timer has a say beside the clocks, because a fake `setTimeout` may come without a fake clock.

import { LONGEST_TIMER, realTime } from "./host/clock.ts";
import { currentTimer } from "./timer.ts";

/** What a race gives when the time ran out, or its signal aborted, first. */
export const LATE: unique symbol = Symbol("late");

/** A running countdown. Call {@linkcode Deadline.stop} when done with it. */
export class Deadline {
  readonly #length: number;
  readonly #start = performance.now();
  readonly #realStart = realTime.now();
  readonly #waiters = new Set<() => void>();
  #cancel: (() => void) | undefined;
  #hasRung = false;

  constructor(milliseconds: number) {
    this.#length = milliseconds;
    this.#arm(milliseconds);
  }

  /** The milliseconds since the start. */
  get elapsed(): number {
    const real = realTime.now() - this.#realStart - 1;
    return Math.max(performance.now() - this.#start, real, this.#hasRung ? this.#length : 0);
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
    this.#cancel!();
  }

  #arm(left: number): void {
    this.#cancel = currentTimer()(Math.ceil(left), () => {
      if (left > LONGEST_TIMER) return this.#arm(left - LONGEST_TIMER);
      this.#hasRung = true;
      for (const wake of this.#waiters) wake();
    });
  }

  async #until<Value>(
    work: PromiseLike<Value>,
    limit: number | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Value | typeof LATE> {
    let wake!: () => void;
    const late = new Promise<typeof LATE>((resolve) => wake = () => resolve(LATE));
    const cancel = limit === undefined ? undefined : currentTimer()(limit, wake);
    this.#waiters.add(wake);
    signal?.addEventListener("abort", wake);
    try {
      return await Promise.race([work, late]);
    } finally {
      cancel?.();
      this.#waiters.delete(wake);
      signal?.removeEventListener("abort", wake);
    }
  }
}
