// The life of one test: its body, then its subtests, then its cleanups.

import { Deadline, LATE } from "../../internal/deadline.ts";
import { isThenable, tagOf } from "../../internal/kind.ts";
import type { Subject } from "../report/shown.ts";
import type { Site } from "../report/site.ts";
import { reportIn } from "../report/thrown_error.ts";
import { type Ending, stronger } from "./ending.ts";
import {
  belowSpies,
  FAIL_NOW_MSG,
  type Identity,
  lineage,
  type TestInternals,
} from "./internals.ts";
import { suppressUncaught, UncaughtStops } from "./uncaught_stops.ts";
import { Recorder } from "./recorder.ts";
import { Stop } from "./stop.ts";
import { followSignal } from "./timing.ts";

/** A cleanup's minimum timeout in milliseconds, when the test has a timeout or was abandoned. */
const MIN_CLEANUP_TIMEOUT = 1000;

/** One test, subtest, attempt or recording. */
export class Run extends Recorder implements TestInternals {
  readonly kind: "test" | "standalone" = this.setup.kind;
  readonly parent: TestInternals | undefined = this.setup.parent;
  readonly origin: Site | undefined = this.setup.origin;
  readonly identity: Identity | undefined = this.setup.identity;
  /** The subtests under way, each with a promise of its end. */
  readonly subtests: Map<Run, Promise<unknown>> = new Map();
  phase: "body" | "cleanup" | "ended" = "body";
  #ending: Ending | undefined;
  readonly #cleanups: (() => unknown)[] = [];
  readonly #afterCleanups: (() => unknown)[] = [];
  /** Limits the wait for the body and the subtests. */
  readonly #bodyDeadline = new Deadline(undefined, "real");
  /** Limits the wait for the cleanup that is running. */
  #cleanupDeadline: Deadline | undefined;
  #cleanupTimeout = this.setup.timeout && Math.max(this.setup.timeout, MIN_CLEANUP_TIMEOUT);
  #onUse: (() => void) | undefined;
  #stops: UncaughtStops | undefined;
  #controller: AbortController | undefined;

  /** Why the run ended early, or `undefined` if nothing has stopped it. */
  get ending(): Ending | undefined {
    return this.#ending;
  }

  /** Notes a reason for the run to end. It is up to the caller to stop the body. */
  endWith(ending: Ending): void {
    this.#ending = stronger(this.#ending, ending);
  }

  name(): string {
    return this.setup.name();
  }

  rehearses(): boolean {
    return this.setup.dryRun ?? false;
  }

  signal(): AbortSignal {
    this.#controller ??= followSignal(this.parent?.signal());
    if (this.phase !== "body") this.#controller.abort();
    return this.#controller.signal;
  }

  defer(fn: () => unknown): void {
    this.ensureLive();
    this.#cleanups.push(fn);
  }

  atEnd(fn: () => unknown, mayFail = false): void {
    this.ensureLive();
    if (mayFail) this.#afterCleanups.push(fn);
    else this.#afterCleanups.unshift(fn);
  }

  override passed(assertion: string, site?: Site): void {
    if (this.phase === "ended") this.ensureLive();
    super.passed(assertion, site);
  }

  /** Throws if the test has ended. `lost` is a message that can no longer be recorded. */
  ensureLive(lost?: string): void {
    if (this.phase !== "ended") return this.#onUse?.();
    const problem = `t was used after the test ${JSON.stringify(this.name())} had ended`;
    const error = new Error(lost ? `${problem}: ${lost}` : problem);
    // The body of a test that was cut off may still be running. It must not fail the next test too.
    const wasCutOff = this.#bodyDeadline.interrupted && this.kind === "test" && this.failed();
    throw wasCutOff ? suppressUncaught(error) : error;
  }

  /** Records a failure and stops the body. */
  stop(text?: string, args?: unknown[], subject?: Subject): never {
    if (text !== undefined) this.fail(text, undefined, args, subject);
    else if (!this.failed()) this.add({ kind: "failNow", text: FAIL_NOW_MSG, site: this.site() });
    this.endWith({ why: "fatal" });
    // A runner may show only the first error of a test, so the signal carries the whole report.
    if (!this.setup.isHosted) throw new Stop(this, text ?? FAIL_NOW_MSG);
    const stop = reportIn((report) => new Stop(this, report), this);
    this.setup.onStop?.(stop);
    throw stop;
  }

  expectStop(stop: Error): void {
    if (this.setup.isHosted || this.phase === "ended") return;
    this.#stops ??= new UncaughtStops((uncaught) => {
      this.#caught(uncaught, "the test");
      (this.phase === "body" ? this.#bodyDeadline : this.#cleanupDeadline)?.interrupt();
    });
    this.#stops.follow(stop);
  }

  sawStop(stop: unknown): void {
    this.#stops?.release(stop);
  }

  /** Stops waiting for the body and the subtests, and limits the time of each cleanup. */
  abandon(): void {
    this.#cleanupTimeout ??= MIN_CLEANUP_TIMEOUT;
    this.#cleanupDeadline?.start(this.#cleanupTimeout);
    if (this.phase !== "body") return;
    this.endWith({ why: "abandoned" });
    this.#bodyDeadline.interrupt();
  }

  /**
   * Runs `body`, waits for the subtests and runs the cleanups. It never rejects. It awaits only
   * what is async: if the body and the cleanups are synchronous, `phase` is `"ended"` by the time
   * it returns. `onUse` is called whenever the test uses its `T`.
   */
  async execute(body: () => unknown, onUse?: () => void): Promise<void> {
    this.#onUse = onUse;
    const deadline = this.#bodyDeadline;
    deadline.start(this.setup.timeout);
    try {
      const result = body();
      this.addReturned(isThenable(result) ? await deadline.race(result) : result);
      refuseGenerator(result);
    } catch (thrown) {
      if (this.#caught(thrown, "the test")) this.endWith({ why: "fatal" });
    }
    while (this.subtests.size > 0 && !deadline.interrupted && !deadline.passed) {
      await deadline.race(Promise.all(this.subtests.values()));
    }
    deadline.stop();
    if (deadline.passed && this.#ending?.why !== "abandoned") {
      this.fail(`the test timed out after ${this.setup.timeout} ms`, this.origin);
      this.abandon();
    }

    this.phase = "cleanup";
    if (this.subtests.size > 0) await this.#abandonSubtests();
    this.#controller?.abort();
    for (let fn; (fn = this.#cleanups.pop() ?? this.#afterCleanups.pop());) {
      try {
        const result = fn();
        this.addReturned(isThenable(result) ? await this.#awaitCleanup(result) : result);
      } catch (thrown) {
        this.#caught(thrown, "a cleanup");
      }
    }
    this.phase = "ended";
    if (this.#stops) await this.#stops.end();
  }

  async #abandonSubtests(): Promise<void> {
    const event = this.#ending?.why === "abandoned" ? "timed out" : "was stopped";
    for (const [subtest, end] of this.subtests) {
      if (subtest.phase === "body") {
        subtest.fail(`it was not done when its parent ${event}`, subtest.origin);
      }
      subtest.abandon();
      await end;
    }
  }

  /** Has a timeout, so that one cleanup that hangs does not keep the others from running. */
  async #awaitCleanup(work: PromiseLike<unknown>): Promise<unknown> {
    const deadline = this.#cleanupDeadline = new Deadline(this.#cleanupTimeout, "real");
    try {
      const result = await deadline.race(work);
      if (result !== LATE || deadline.interrupted) return result;
      this.fail(`a cleanup did not finish within ${this.#cleanupTimeout} ms`, this.origin);
    } finally {
      deadline.stop();
      this.#cleanupDeadline = undefined;
    }
  }

  /** Records what `source` threw, and returns whether that was a new failure. */
  #caught(thrown: unknown, source: string): boolean {
    const owner = Stop.ownerOf(thrown), stop = thrown as Stop;
    const isOwnOrParents = owner !== undefined && lineage(this).includes(owner);
    if (owner === this) {
      this.sawStop(stop);
      return false;
    }
    if (owner?.kind === "spy" && !isOwnOrParents) {
      belowSpies(owner).sawStop?.(stop);
      const problem = "a spy stopped its helper and nothing caught that";
      const advice = "call the helper inside spy.capture(() => ...)";
      this.fail(`${problem}; ${advice}:\n${stop.message}`, this.siteOfThrown(stop));
      return true;
    }
    if (isOwnOrParents || (owner && this.kind === "standalone")) {
      this.endWith({ why: "outerStop", stop });
      return false;
    }
    this.addThrown(source, thrown);
    return true;
  }
}

function refuseGenerator(result: unknown): void {
  if (/^\[object (?:Async)?Generator\]$/.test(tagOf(result))) {
    throw new TypeError("a generator cannot be the body of a test: none of its code would run");
  }
}
