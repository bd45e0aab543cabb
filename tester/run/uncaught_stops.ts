// A stop signal that is thrown in a timer or a listener has no body to unwind. It would reach the
// runner as an uncaught exception, while the body waited for good.

import { realTime, sleep } from "../../internal/host/clock.ts";
import { interceptUncaught } from "../../internal/host/process/uncaught.ts";

/** The stop signals of one test that are on their way, to a `catch` or to nobody. */
export class UncaughtStops {
  readonly #releases = new Map<unknown, () => void>();
  readonly #onUncaught: (stop: Error) => void;

  constructor(onUncaught: (stop: Error) => void) {
    this.#onUncaught = onUncaught;
  }

  /** Follows `stop` until {@linkcode UncaughtStops.release} is told of it. */
  follow(stop: Error): void {
    const handle = (): void => {
      this.release(stop);
      this.#onUncaught(stop);
    };
    this.#releases.set(stop, interceptUncaught(stop, handle));
  }

  /** Stops following what has been caught. */
  release(stop: unknown): void {
    this.#releases.get(stop)?.();
    this.#releases.delete(stop);
  }

  /** Lets go of all. A rejection is called unhandled only later, so it may wait for that. */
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

/** Keeps `error` from the runner, should it escape within the next moment. */
export function suppressUncaught(error: Error): Error {
  sleep(10, interceptUncaught(error, () => {}));
  return error;
}
