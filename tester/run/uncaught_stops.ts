// A stop signal that is thrown in a timer or a listener does not unwind the test's body. Left
// alone, it would reach the runner as an uncaught exception while the body waited forever.

import { realTime, sleep } from "../../internal/host/clock.ts";
import { interceptUncaught } from "../../internal/host/process/uncaught.ts";

/** The stop signals of one test that have been thrown and not yet caught. */
export class UncaughtStops {
  readonly #releases = new Map<unknown, () => void>();
  readonly #onUncaught: (stop: Error) => void;

  constructor(onUncaught: (stop: Error) => void) {
    this.#onUncaught = onUncaught;
  }

  /** Intercepts `stop` if it goes uncaught, until it is released. */
  follow(stop: Error): void {
    const handle = (): void => {
      this.release(stop);
      this.#onUncaught(stop);
    };
    this.#releases.set(stop, interceptUncaught(stop, handle));
  }

  /** Stops intercepting `stop`. */
  release(stop: unknown): void {
    this.#releases.get(stop)?.();
    this.#releases.delete(stop);
  }

  /** Releases them all, after giving the runtime a moment to report an unhandled rejection. */
  end(): Promise<void> | undefined {
    if (this.#releases.size === 0) return;
    return new Promise((resolve) =>
      realTime.after(1, () => {
        for (const stop of this.#releases.keys()) this.release(stop);
        resolve();
      })
    );
  }
}

/** Hides `error` from the runner if it goes uncaught within the next 10 ms. */
export function suppressUncaught(error: Error): Error {
  sleep(10, interceptUncaught(error, () => {}));
  return error;
}
