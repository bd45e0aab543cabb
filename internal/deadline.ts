// The one way to wait for a promise with a time limit.

import { LONGEST_TIMER, realTime } from "./host/clock.ts";
import { currentTimer } from "./timer.ts";

/** What a race gives when it stopped waiting for its work. */
export const LATE: unique symbol = Symbol("late");

/** A countdown that promises can be raced against. Call {@linkcode Deadline.stop} when done. */
export class Deadline {
  readonly #clock: "real" | "real or fake";
  #countdown: { length: number; start: number; realStart: number } | undefined;
  #waiters: Set<() => void> | undefined;
  #cancelTimer: (() => void) | undefined;
  #hasFired = false;
  #interrupted = false;

  /**
   * Without `milliseconds` there is no limit until {@linkcode Deadline.start} sets one. By default
   * a test's fake timers can use the time up; with the `"real"` clock only real time counts.
   */
  constructor(milliseconds?: number, clock: "real" | "real or fake" = "real or fake") {
    this.#clock = clock;
    this.start(milliseconds);
  }

  /** Starts the countdown, unless it has started already. */
  start(length: number | undefined): void {
    if (length === undefined || this.#countdown) return;
    const start = this.#clock === "real" ? 0 : performance.now();
    this.#countdown = { length, start, realStart: realTime.now() };
    this.#arm(length);
  }

  /** The milliseconds since the start, by whichever clock is furthest ahead. */
  get elapsed(): number {
    if (!this.#countdown) return 0;
    const { length, start, realStart } = this.#countdown;
    const fake = this.#clock === "real" ? 0 : performance.now() - start;
    // The timer counts too, because a test may fake `setTimeout` and not `performance.now`.
    return Math.max(fake, realTime.now() - realStart - 1, this.#hasFired ? length : 0);
  }

  /** Whether the time is up, even if synchronous work has kept the timer from firing. */
  get passed(): boolean {
    return this.elapsed >= (this.#countdown?.length ?? Infinity);
  }

  /** Whether {@linkcode Deadline.interrupt} was called. */
  get interrupted(): boolean {
    return this.#interrupted;
  }

  /** What `work` gives, or `LATE`. Once the time is up, it still gets one turn of the event loop. */
  race<Value>(work: PromiseLike<Value>, signal?: AbortSignal): Promise<Value | typeof LATE> {
    return this.#wait(work, undefined, signal);
  }

  /** Waits for `milliseconds`, the deadline or `signal`, whichever comes first. */
  async pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
    await this.#wait(undefined, milliseconds, signal);
  }

  /** Makes every race, present or future, give `LATE` at once. */
  interrupt(): void {
    this.#interrupted = true;
    this.#waiters?.forEach((giveUp) => giveUp());
  }

  /** Clears the timer. */
  stop(): void {
    this.#cancelTimer?.();
  }

  #after(milliseconds: number, fn: () => void): () => void {
    return (this.#clock === "real" ? realTime.after : currentTimer())(milliseconds, fn);
  }

  #arm(left: number): void {
    this.#cancelTimer = this.#after(Math.ceil(left), () => {
      if (left > LONGEST_TIMER) return this.#arm(left - LONGEST_TIMER);
      this.#hasFired = true;
      this.#waiters?.forEach((giveUp) => giveUp());
    });
  }

  #wait<Value>(
    work: PromiseLike<Value> | undefined,
    longest: number | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Value | typeof LATE> {
    return new Promise((resolve, reject) => {
      const release = (): void => {
        cancel?.();
        this.#waiters!.delete(giveUp);
        signal?.removeEventListener("abort", giveUp);
      };
      const giveUp = (): void => (release(), resolve(LATE));
      const limit = this.#hasFired ? 0 : longest;
      const cancel = limit === undefined ? undefined : this.#after(limit, giveUp);
      (this.#waiters ??= new Set()).add(giveUp);
      signal?.addEventListener("abort", giveUp);
      work?.then((value) => (release(), resolve(value)), (error) => (release(), reject(error)));
      if (this.#interrupted) giveUp();
    });
  }
}
