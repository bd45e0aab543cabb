// The life cycle of a spy: open for expectations, closed for calls, finished, verified.

import { isThenable } from "../../internal/kind.ts";
import { Notice } from "../../notice/mod.ts";
import { COUNTED } from "./expectations.ts";
import { markReported, unreportedIn } from "../run/returned.ts";
import { belowSpies, internalsOf, type TestInternals } from "../run/internals.ts";
import { Stop } from "../run/stop.ts";
import { isNotice } from "../../notice/notice.ts";
import { describeThrown } from "../report/thrown.ts";
import { isAssertionError, withoutColour } from "../report/foreign.ts";
import { reportMisuse, reportTo } from "../report/handoff.ts";
import type { Helpers, Site } from "../report/site.ts";
import { Plan } from "./plan.ts";
import type { Call, T } from "../t.ts";
import { followSignal } from "../run/timing.ts";
import { pendingUpdateOf } from "../../notice/pending_update.ts";
import { afterUpdatesOn } from "../run/any_t.ts";

/** The state behind a `Spy`. */
export class SpyLife implements TestInternals {
  readonly kind = "spy";
  readonly parent: TestInternals;
  readonly helpers: Helpers;
  readonly calls: Call[] = [];
  readonly messages: string[] = [];
  readonly #t: T;
  readonly #origin: Site;
  readonly #plan = new Plan((cause) => this.misuse(cause));
  readonly #cleanups: (() => unknown)[] = [];
  readonly #last: (() => unknown)[] = [];
  #state: "open" | "closed" | "finishing" | "finished" = "open";
  #failed = false;
  /** How many of the calls stand for a failure that the helper threw. */
  #thrownFailures = 0;
  #misused = false;
  #finishCalled = false;
  #finishing: Promise<void> | undefined;
  #verdict: Promise<boolean> | undefined;
  #controller: AbortController | undefined;

  constructor(t: T) {
    this.#t = t;
    this.parent = internalsOf(t);
    this.helpers = this.parent.helpers;
    this.#origin = this.helpers.site();
    t.cleanup(() => this.#verifyAt(this.#origin));
  }

  name(): string {
    return this.parent.name();
  }

  signal(): AbortSignal {
    this.#controller ??= followSignal(this.parent.signal());
    if (this.#state === "finishing") this.#controller.abort();
    return this.#controller.signal;
  }

  failed(): boolean {
    return this.#failed;
  }

  rehearses(): boolean {
    return this.#plan.expectsFailure();
  }

  defer(fn: () => unknown): void {
    this.#cleanups.push(fn);
  }

  atEnd(fn: () => unknown): void {
    this.#last.unshift(fn);
  }

  fail(text: string): void {
    this.record("error", [text], text);
  }

  log(text: string): void {
    this.record("log", [text], text);
  }

  passed(assertion: string, site?: Site): void {
    this.parent.passed?.(assertion, site);
  }

  /** Fails the spy's test and throws, even if that test is relaxed. */
  misuse(cause: string, site?: Site): never {
    this.#misused = true;
    const text = `misuse of a spy: ${cause}`;
    reportMisuse(this.#t, "fatal", text, site);
    throw new Error(text);
  }

  /** The plan, for the expectation `method` to add to. */
  plan(method: string): Plan {
    if (this.#state !== "open") this.misuse(`${method} was called after close`);
    return this.#plan;
  }

  close(): void {
    if (this.#state !== "open") this.misuse("close was called twice");
    this.#state = "closed";
  }

  /** Throws unless the spy is ready for the helper. */
  ensureReady(method: string): void {
    this.#ensureClosed(method);
    if (this.#state === "finished") this.misuse(`${method} was called after finish`);
  }

  /** Records a call, and the text that it logs. */
  record(method: keyof T, args: unknown[], text?: string): void {
    this.ensureReady(method);
    this.calls.push({ method, args });
    this.#plan.observe({ method, args });
    if (COUNTED["error or fatal"].includes(method)) {
      this.#failed = true;
      args.forEach(markReported);
    }
    if (text !== undefined) this.messages.push(text);
  }

  /** Runs the helper's cleanups before the one that the spy's test has just added for a fixture. */
  finishBeforeParentCleanup(): void {
    this.parent.defer(() => this.#runCleanups());
  }

  /** Swallows this spy's stop signal, counts a failed assertion as fatal, and throws the rest. */
  catchFailure(thrown: unknown): undefined {
    if (Stop.ownerOf(thrown) === this) return void belowSpies(this).sawStop?.(thrown);
    if (!isNotice(thrown) && !isAssertionError(thrown)) throw thrown;
    // The message of an `expect` has colours or not, by the terminal.
    const message = thrown.name === "Error" ? withoutColour(thrown.message) : thrown.message;
    this.record("fatal", [message], message);
    this.#thrownFailures++;
  }

  finish(): Promise<void> {
    this.#ensureClosed("finish");
    if (this.#finishCalled) this.misuse("finish was called twice");
    this.#finishCalled = true;
    return this.#runCleanups();
  }

  verify(): Promise<boolean> {
    this.#ensureClosed("assertExpectations");
    return this.#verifyAt(this.helpers.site());
  }

  #ensureClosed(method: string): void {
    if (this.#state !== "open") return;
    // The mistake is where the spy was set up, not in the helper that called it.
    const advice = "end the expectations with .close()";
    this.misuse(`${method} was called before close; ${advice}`, this.#origin);
  }

  #verifyAt(site: Site): Promise<boolean> {
    return this.#verdict ??= (async () => {
      const neverClosed = this.#state === "open";
      const finishing = this.#runCleanups();
      if (this.#state !== "finished") await finishing;
      // A misuse stopped the test early, so reporting unmet expectations would mislead.
      if (this.#misused) return false;
      const seen = {
        calls: this.calls,
        log: this.messages.join("\n"),
        usedSpy: this.calls.length > this.#thrownFailures,
        threw: this.#thrownFailures > 0,
        expectsFailure: this.#plan.expectsFailure(),
      };
      let unmet = neverClosed
        ? [new Notice("misuse of a spy: close was never called")]
        : this.#plan.expectations().flatMap((expectation) => expectation(seen) ?? []);
      // Together, so that no log is written from a helper that fails another expectation.
      if (unmet.some(pendingUpdateOf)) {
        unmet = [afterUpdatesOn(this.#t, Notice.join(...unmet)!) ?? []].flat();
      }
      for (const notice of unmet) reportTo(this.#t, "error", notice, { site });
      return unmet.length === 0;
    })();
  }

  /** Runs the cleanups synchronously up to the first async one. */
  #runCleanups(): Promise<void> {
    return this.#finishing ??= (async () => {
      this.#state = "finishing";
      this.#controller?.abort();
      for (let fn; (fn = this.#cleanups.pop() ?? this.#last.pop());) {
        try {
          const result = fn();
          const notice = unreportedIn(isThenable(result) ? await result : result);
          if (notice) this.fail(notice.message);
        } catch (thrown) {
          this.#cleanupThrew(thrown);
        }
      }
      this.#state = "finished";
    })();
  }

  #cleanupThrew(thrown: unknown): void {
    try {
      this.catchFailure(thrown);
    } catch {
      if (Stop.ownerOf(thrown) === this.parent) return;
      const { text, detail } = describeThrown("a cleanup of the spy", thrown);
      this.parent.fail(text + detail, this.#origin);
    }
  }
}
