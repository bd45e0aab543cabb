// What a test records: its failures and logs, each with its site and how the report shows it.

import { envFlag } from "../../internal/host/env.ts";
import { withoutDependencies } from "../../internal/host/stack/stack.ts";
import { type Entry, isFailure, MAX_FAILURES } from "../report/entries.ts";
import { handedSite } from "../report/handoff.ts";
import { printEntry } from "../report/print.ts";
import { showText, showThrown, type Subject } from "../report/shown.ts";
import { Helpers, type Site } from "../report/site.ts";
import { describeThrown, traceOf } from "../report/thrown.ts";
import { hasInconclusiveNotice, isInconclusiveSubject, isVerdict } from "../report/verdict.ts";
import type { Identity, TestInternals } from "./internals.ts";
import { markReported, unreportedIn } from "./returned.ts";

/** What a run is made from. */
interface Setup {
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
  /** Its failures end up in a report, even if it is a dry run or stands alone. */
  readonly isReported?: boolean;
  /** The runner calls the test's body, not the run, so stop signals are left for it to catch. */
  readonly isHosted?: boolean;
  readonly onFirstFailure?: () => void;
  /** Gets each stop signal that a hosted run throws for a fatal failure. */
  readonly onStop?: (stop: Error) => void;
}

/** The entries of one run. */
export class Recorder {
  readonly setup: Setup;
  readonly helpers: Helpers;
  readonly entries: Entry[] = [];
  #failures = 0;
  #verbose: boolean | undefined;

  constructor(setup: Setup) {
    this.setup = setup;
    this.helpers = setup.parent?.helpers ?? new Helpers(setup.origin);
  }

  failed(): boolean {
    return this.#failures > 0;
  }

  /**
   * Records a failure. `args` are the values that `text` was made of. The library's own failures,
   * such as a timeout or a missing `await`, have none.
   */
  fail(text: string, site = this.site(), args?: unknown[], subject?: Subject): void {
    args?.forEach(markReported);
    const shown = this.#willBeShown() ? showText(text, subject, args, !this.failed()) : undefined;
    const isInconclusive = args === undefined || isInconclusiveSubject(subject) ||
      args.some(hasInconclusiveNotice);
    this.add({ kind: "failure", text, site, shown, isInconclusive });
  }

  log(text: string, site = this.site(), subject?: Subject): void {
    const shown = subject?.message === text ? showText(text, subject) : undefined;
    this.add({ kind: "log", text, site, shown });
  }

  passed(assertion: string, site?: Site): void {
    if (!this.#isVerbose()) return;
    printEntry({ kind: "passed", text: assertion, site: site ?? this.site() });
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    if (!isFailure(entry)) {
      if (this.#isVerbose()) printEntry(entry);
    } else if (++this.#failures === 1) this.setup.onFirstFailure?.();
  }

  /** The site for an entry that was given none: the one handed over, or else the current call. */
  protected site(): Site {
    return handedSite().site ?? this.helpers.site();
  }

  /** Records the failed checks in `value`, which the body or a cleanup returned. */
  protected addReturned(value: unknown): void {
    const notice = unreportedIn(value);
    if (notice) this.fail(notice.message, this.helpers.siteOf(traceOf([...notice][0])), [notice]);
  }

  /** Records that `source` threw `thrown`. */
  protected addThrown(source: string, thrown: unknown): void {
    const site = this.siteOfThrown(thrown);
    const shown = this.#willBeShown() ? showThrown(source, thrown) : undefined;
    const isInconclusive = !isVerdict(thrown);
    this.add({
      kind: "failure",
      site,
      shown,
      isInconclusive,
      thrown,
      ...describeThrown(source, thrown),
    });
  }

  protected siteOfThrown(thrown: unknown): Site {
    return this.helpers.siteOf(withoutDependencies(traceOf(thrown)));
  }

  #isVerbose(): boolean {
    const { kind, verbose } = this.setup;
    return this.#verbose ??= kind === "test" && (verbose || envFlag("WANTHAVE_VERBOSE"));
  }

  /** A failure is rendered at once, before its values change, unless no report will include it. */
  #willBeShown(): boolean {
    const { kind, parent, dryRun, isReported } = this.setup;
    const isRecording = kind === "standalone" && parent === undefined;
    return (isReported ?? (!isRecording && !dryRun)) && this.#failures < MAX_FAILURES;
  }
}
