// The life of one test: its body, its subtests, its cleanups, and what they recorded.

import { realTime } from "../../internal/host/clock.ts";
import { envFlag } from "../../internal/host/env.ts";
import { withoutDependencies } from "../../internal/host/stack/stack.ts";
import { isThenable, tagOf } from "../../internal/kind.ts";
import { type Entry, isFailure, MAX_FAILURES, type Shown } from "../report/entries.ts";
import { printEntry } from "../report/print.ts";
import { isReworded, showText, showThrown } from "../report/shown.ts";
import { Helpers, type Site } from "../report/site.ts";
import { describeThrown, traceOf } from "../report/thrown.ts";
import { reportIn } from "../report/thrown_error.ts";
import {
  belowSpies,
  FAIL_NOW_MSG,
  type Identity,
  lineage,
  type TestInternals,
} from "./internals.ts";
import { LooseStops, suppressUncaught } from "./loose_stops.ts";
import { markReported, unreportedIn } from "./returned.ts";
import { Stop } from "./stop.ts";
import { followSignal } from "./timing.ts";

/** What a {@linkcode Run} is made from. */
export interface Setup {
  readonly kind: "test" | "standalone";
  readonly name: () => string;
  readonly parent?: TestInternals;
  /** Where to place a failure that has no line of its own. */
  readonly origin?: Site;
  readonly identity?: Identity;
  readonly verbose?: boolean;
  /** In milliseconds of real time. */
  readonly timeout?: number;
  /** A failure is expected, or will lead to another attempt. */
  readonly dryRun?: boolean;
  /** The body is the runner's, so a stop signal has to reach the runner. */
  readonly isHosted?: boolean;
}

/** The least time a cleanup gets once somebody is counting, in milliseconds. */
const PATIENCE = 1000;

/** One test, subtest, attempt or recording. */
export class Run implements TestInternals {
  readonly kind: "test" | "standalone";
  readonly parent: TestInternals | undefined;
  readonly helpers: Helpers;
  readonly origin: Site | undefined;
  readonly identity: Identity | undefined;
  readonly setup: Setup;
  readonly entries: Entry[] = [];
  /** The subtests under way, each with a promise of its end. */
  readonly subtests: Map<Run, Promise<unknown>> = new Map();
  /** Whether a failure stopped it. */
  fatal = false;
  skipped: string | undefined;
  /** Whether it was abandoned while its body or a subtest was running. */
  cutShort = false;
  /** Another `T`'s stop signal that ended the body. */
  strayStop: Error | undefined;
  phase: "body" | "cleanup" | "ended" = "body";
  /** Called when the test first uses its `T`: until then it has nothing to clean up or report. */
  onFirstUse: (() => void) | undefined;
  onFirstFailure: (() => void) | undefined;
  readonly #cleanups: (() => unknown)[] = [];
  readonly #last: (() => unknown)[] = [];
  #failures = 0;
  #abandoned = false;
  /** Whether a stop signal got loose, so that the body will never hear of it. */
  #interrupted = false;
  /** Ends the wait for the body, the subtests or a cleanup. */
  #wake: (() => void) | undefined;
  #onAbandon: (() => void) | undefined;
  #stops: LooseStops | undefined;
  #controller: AbortController | undefined;
  #verbose: boolean | undefined;

  constructor(setup: Setup) {
    this.setup = setup;
    this.kind = setup.kind;
    this.parent = setup.parent;
    this.origin = setup.origin;
    this.identity = setup.identity;
    this.helpers = setup.parent?.helpers ?? new Helpers(setup.origin);
  }

  name(): string {
    return this.setup.name();
  }

  failed(): boolean {
    return this.#failures > 0;
  }

  isDryRun(): boolean {
    return this.setup.dryRun ?? false;
  }

  signal(): AbortSignal {
    if (this.#controller) return this.#controller.signal;
    this.#controller = followSignal(this.parent?.signal());
    if (this.phase !== "body") this.#controller.abort();
    return this.#controller.signal;
  }

  defer(fn: () => unknown): void {
    this.ensureLive();
    this.#cleanups.push(fn);
  }

  atEnd(fn: () => unknown, mayFail = false): void {
    this.ensureLive();
    if (mayFail) this.#last.push(fn);
    else this.#last.unshift(fn);
  }

  /** Records a failure. `args` are what `text` was made of. */
  fail(text: string, site: Site | undefined = this.helpers.site(), args: unknown[] = []): void {
    args.forEach(markReported);
    this.add({
      kind: "failure",
      text,
      site,
      shown: this.#ifShown(() => showText(text, args, !this.failed())),
    });
  }

  log(text: string): void {
    const shown = isReworded(text) ? showText(text) : undefined;
    this.add({ kind: "log", text, site: this.helpers.site(), shown });
  }

  passed(assertion: string): void {
    if (this.phase === "ended") this.ensureLive();
    if (this.#isVerbose()) {
      printEntry({ kind: "passed", text: assertion, site: this.helpers.site() });
    }
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    if (!isFailure(entry)) {
      if (this.#isVerbose()) printEntry(entry);
    } else if (++this.#failures === 1) this.onFirstFailure?.();
  }

  /** Throws if the test has ended. `lost` is a message that can no longer be recorded. */
  ensureLive(lost?: string): void {
    if (this.phase === "ended") {
      const problem = `t was used after the test ${JSON.stringify(this.name())} had ended`;
      const error = new Error(lost ? `${problem}: ${lost}` : problem);
      // What a test left running when it was cut off as a failure must not fail the next one too.
      const wasCutOff = this.#interrupted || this.cutShort;
      throw wasCutOff && this.kind === "test" && this.failed() ? suppressUncaught(error) : error;
    }
    const notify = this.onFirstUse;
    this.onFirstUse = undefined;
    notify?.();
  }

  /** Records a failure and stops the body. */
  stop(text?: string, args?: unknown[]): never {
    if (text !== undefined) this.fail(text, undefined, args);
    else if (!this.failed()) {
      this.add({ kind: "failNow", text: FAIL_NOW_MSG, site: this.helpers.site() });
    }
    this.fatal = true;
    // A runner that gets the signal may show nothing else, such as what a later hook throws.
    if (this.setup.isHosted) throw reportIn((report) => new Stop(this, report), this);
    throw new Stop(this, text ?? FAIL_NOW_MSG);
  }

  expectStop(stop: Error): void {
    if (this.setup.isHosted || this.phase === "ended") return;
    this.#stops ??= new LooseStops((stop) => {
      this.#caught(stop, "the test");
      this.#interrupted ||= this.phase === "body";
      this.#wake?.();
    });
    this.#stops.follow(stop);
  }

  sawStop(stop: unknown): void {
    this.#stops?.arrived(stop);
  }

  /** Stops waiting for the body, and limits the time of each cleanup. */
  abandon(): void {
    this.#abandoned = true;
    this.#onAbandon?.();
  }

  /** Runs `body` and all that follows it. It never rejects. */
  async execute(body: () => unknown): Promise<void> {
    const cancelTimeout = this.#startTimeout();
    try {
      const result = body();
      this.#markReported(isThenable(result) ? await this.#untilAbandoned(result) : result);
      refuseGenerator(result);
    } catch (thrown) {
      this.fatal = this.#caught(thrown, "the test") || this.fatal;
    }
    while (this.subtests.size > 0 && !this.#abandoned && !this.#interrupted) {
      await this.#untilAbandoned(Promise.all(this.subtests.values()));
    }
    cancelTimeout?.();
    this.phase = "cleanup";
    for (const [subtest, end] of this.subtests) {
      const event = this.#interrupted ? "was stopped" : "timed out";
      if (subtest.phase === "body") {
        subtest.fail(`it was not done when its parent ${event}`, subtest.origin);
      }
      subtest.abandon();
      await end;
    }
    this.#controller?.abort();
    for (let fn; (fn = this.#cleanups.pop() ?? this.#last.pop());) {
      try {
        const result = fn();
        this.#markReported(isThenable(result) ? await this.#awaitCleanup(result) : result);
      } catch (thrown) {
        this.#caught(thrown, "a cleanup");
      }
    }
    this.phase = "ended";
    if (this.#stops) await this.#stops.end();
  }

  #isVerbose(): boolean {
    return this.#verbose ??= this.kind === "test" &&
      (this.setup.verbose || envFlag("WANTHAVE_VERBOSE"));
  }

  /** Works out how a failure is shown, while its values are as they were, unless it never will be. */
  #ifShown(show: () => Shown): Shown | undefined {
    const isRecording = this.kind === "standalone" && this.parent === undefined;
    return isRecording || this.isDryRun() || this.#failures >= MAX_FAILURES ? undefined : show();
  }

  #markReported(returned: unknown): void {
    const notice = unreportedIn(returned);
    if (notice) this.fail(notice.message, this.helpers.siteOf(traceOf([...notice][0])), [notice]);
  }

  #startTimeout(): (() => void) | undefined {
    const { timeout } = this.setup;
    if (timeout === undefined) return;
    const expire = () => {
      if (!this.#abandoned) this.fail(`the test timed out after ${timeout} ms`, this.origin);
      this.abandon();
    };
    const due = realTime.now() + timeout + 1, cancel = realTime.after(timeout, expire);
    return () => {
      cancel();
      // A body that never yields gives the timer no chance to fire.
      if (realTime.now() > due) expire();
    };
  }

  #untilAbandoned(work: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      this.#onAbandon = () => {
        this.cutShort ||= this.phase === "body";
        resolve(undefined);
      };
      work.then(resolve, reject);
      if (this.#interrupted) resolve(undefined);
    });
  }

  /** One cleanup that hangs must not keep the others from restoring what they guard. */
  #awaitCleanup(work: PromiseLike<unknown>): Promise<unknown> {
    const { timeout } = this.setup;
    const limit = Math.max(timeout ?? 0, PATIENCE);
    let cancel: (() => void) | undefined;
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      this.#onAbandon = () =>
        cancel ??= realTime.after(limit, () => {
          this.fail(`a cleanup did not finish within ${limit} ms`, this.origin);
          resolve(undefined);
        });
      work.then(resolve, reject);
      if (this.#abandoned || timeout !== undefined) this.#onAbandon();
    }).finally(() => {
      this.#onAbandon = undefined;
      cancel?.();
    });
  }

  /** Records what `source` threw, and returns whether that was a new failure. */
  #caught(thrown: unknown, source: string): boolean {
    const owner = Stop.ownerOf(thrown);
    const related = owner !== undefined && lineage(this).includes(owner);
    if (owner === this || (owner?.kind === "spy" && !related)) belowSpies(owner).sawStop?.(thrown);
    if (owner === this) return false;
    const site = this.helpers.siteOf(withoutDependencies(traceOf(thrown)));
    if (owner?.kind === "spy" && !related) {
      const advice = "call the helper inside spy.capture(() => ...)";
      const { message } = thrown as Stop;
      this.fail(`a spy stopped its helper and nothing caught that; ${advice}:\n${message}`, site);
      return true;
    }
    if (related || (owner && this.kind === "standalone")) {
      this.strayStop ??= thrown as Stop;
      return false;
    }
    const shown = this.#ifShown(() => showThrown(source, thrown));
    this.add({ kind: "failure", site, shown, ...describeThrown(source, thrown) });
    return true;
  }
}

function refuseGenerator(result: unknown): void {
  if (/^\[object (?:Async)?Generator\]$/.test(tagOf(result))) {
    throw new TypeError("a generator cannot be the body of a test: none of its code would run");
  }
}
