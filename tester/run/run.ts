// The life of one test: its body, its subtests, its cleanups, and what they recorded.

import { envFlag } from "../../internal/host/env.ts";
import { isThenable, tagOf } from "../../internal/kind.ts";
import { withoutDependencies } from "../../internal/host/stack.ts";
import { FAIL_NOW_MSG, lineage, type Link, Stop } from "./link.ts";
import { describeThrown, type Entry, printEntry, traceOf } from "../report/entries.ts";
import { Helpers, type Site } from "../report/site.ts";
import { currentTimer, followSignal, type Timer } from "./timing.ts";

/** What a {@linkcode Run} is made from. */
export interface Setup {
  readonly kind: "test" | "standalone";
  readonly name: () => string;
  readonly parent?: Link;
  /** Where to place a failure that has no line of its own. */
  readonly origin?: Site;
  readonly verbose?: boolean;
  readonly timeout?: number;
  readonly timer?: Timer;
  /** A failure is expected, or will lead to another attempt. */
  readonly rehearsal?: boolean;
}

/** The least time a cleanup gets once somebody is counting, in milliseconds. */
const PATIENCE = 1000;

/** One test, subtest, attempt or recording. */
export class Run implements Link {
  readonly kind: "test" | "standalone";
  readonly parent: Link | undefined;
  readonly helpers: Helpers;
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
  readonly #cleanups: (() => unknown)[] = [];
  readonly #last: (() => unknown)[] = [];
  #failed = false;
  #abandoned = false;
  #onAbandon: (() => void) | undefined;
  #controller: AbortController | undefined;
  #verbose: boolean | undefined;

  constructor(setup: Setup) {
    this.setup = setup;
    this.kind = setup.kind;
    this.parent = setup.parent;
    this.helpers = setup.parent?.helpers ?? new Helpers(setup.origin);
  }

  name(): string {
    return this.setup.name();
  }

  failed(): boolean {
    return this.#failed;
  }

  rehearses(): boolean {
    return this.setup.rehearsal ?? false;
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

  fail(text: string, site: Site | undefined = this.helpers.site()): void {
    this.add({ kind: "failure", text, site });
  }

  log(text: string): void {
    this.add({ kind: "log", text, site: this.helpers.site() });
  }

  passed(assertion: string): void {
    if (this.phase === "ended") this.ensureLive();
    if (this.#isVerbose()) {
      printEntry({ kind: "passed", text: assertion, site: this.helpers.site() });
    }
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    if (entry.kind !== "log") this.#failed = true;
    else if (this.#isVerbose()) printEntry(entry);
  }

  /** Throws if the test has ended. `lost` is a message that can no longer be recorded. */
  ensureLive(lost?: string): void {
    if (this.phase === "ended") {
      const problem = `t was used after the test ${JSON.stringify(this.name())} had ended`;
      throw new Error(lost ? `${problem}: ${lost}` : problem);
    }
    const notify = this.onFirstUse;
    this.onFirstUse = undefined;
    notify?.();
  }

  /** Records a failure and stops the body. */
  stop(text?: string): never {
    if (text !== undefined || !this.#failed) {
      const kind = text === undefined ? "failNow" : "failure";
      this.add({ kind, text: text ?? FAIL_NOW_MSG, site: this.helpers.site() });
    }
    this.fatal = true;
    throw new Stop(this, text ?? FAIL_NOW_MSG);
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
      if (isThenable(result)) await this.#untilAbandoned(result);
      else refuseGenerator(result);
    } catch (thrown) {
      this.fatal = this.#caught(thrown, "the test") || this.fatal;
    }
    while (this.subtests.size > 0 && !this.#abandoned) {
      await this.#untilAbandoned(Promise.all(this.subtests.values()));
    }
    cancelTimeout?.();
    this.phase = "cleanup";
    for (const [subtest, end] of this.subtests) {
      if (subtest.phase === "body") {
        subtest.fail("it was not done when its parent timed out", subtest.setup.origin);
      }
      subtest.abandon();
      await end;
    }
    this.#controller?.abort();
    for (let fn; (fn = this.#cleanups.pop() ?? this.#last.pop());) {
      try {
        const result = fn();
        if (isThenable(result)) await this.#awaitCleanup(result);
      } catch (thrown) {
        this.#caught(thrown, "a cleanup");
      }
    }
    this.phase = "ended";
  }

  #isVerbose(): boolean {
    return this.#verbose ??= this.kind === "test" &&
      (this.setup.verbose || envFlag("WANTHAVE_VERBOSE"));
  }

  #startTimeout(): (() => void) | undefined {
    const { timeout, timer, origin } = this.setup;
    if (timeout === undefined) return;
    const expire = () => {
      if (!this.#abandoned) this.fail(`the test timed out after ${timeout} ms`, origin);
      this.abandon();
    };
    const cancel = timer!(timeout, expire);
    // A body that never yields gives the timer no chance to fire.
    return () => cancel() && expire();
  }

  #untilAbandoned(work: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#onAbandon = () => {
        this.cutShort ||= this.phase === "body";
        resolve(undefined);
      };
      work.then(resolve, reject);
    });
  }

  /** One cleanup that hangs must not keep the others from restoring what they guard. */
  async #awaitCleanup(work: PromiseLike<unknown>): Promise<void> {
    const { timeout, timer = currentTimer(), origin } = this.setup;
    const limit = Math.max(timeout ?? 0, PATIENCE);
    let cancel: (() => void) | undefined;
    await new Promise((resolve, reject) => {
      this.#onAbandon = () =>
        cancel ??= timer(limit, () => {
          this.fail(`a cleanup did not finish within ${limit} ms`, origin);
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
    if (owner === this) return false;
    const site = this.helpers.siteOf(withoutDependencies(traceOf(thrown)));
    const related = owner !== undefined && lineage(this).includes(owner);
    if (owner?.kind === "spy" && !related) {
      const advice = "call the helper inside spy.capture(() => ...)";
      this.fail(
        `a spy stopped its helper and nothing caught that; ${advice}:\n` +
          (thrown as Stop).message,
        site,
      );
      return true;
    }
    if (related || (owner && this.kind === "standalone")) {
      this.strayStop ??= thrown as Stop;
      return false;
    }
    this.add({ kind: "failure", site, ...describeThrown(source, thrown) });
    return true;
  }
}

function refuseGenerator(result: unknown): void {
  if (/^\[object (?:Async)?Generator\]$/.test(tagOf(result))) {
    throw new TypeError("a generator cannot be the body of a test: none of its code would run");
  }
}
