// A spy's expectations, and the rules for which of them can be combined.

import { asResult } from "../../check/core/failure.ts";
import { conditionOf } from "../../check/core/where.ts";
import { dump } from "../../dump/mod.ts";
import {
  callCount,
  callSequence,
  type Count,
  type Counter,
  type Expectation,
  type ExpectedCall,
  logMatch,
  type LogStrategy,
  noLog,
  noOtherVariable,
  type Sequence,
  variableSet,
} from "./expectations.ts";
import { formatted, METHODS } from "../run/methods.ts";
import type { Call } from "../t.ts";

/** The expectations of one spy. `misuse` gets the cause when one is refused. */
export class Plan {
  readonly #misuse: (cause: string) => never;
  readonly #counts = new Map<Counter, Count>();
  readonly #variables: [string, unknown][] = [];
  readonly #logs: Expectation[] = [];
  readonly #sequences: Sequence[] = [];
  #logsIgnored = false;

  constructor(misuse: (cause: string) => never) {
    this.#misuse = misuse;
  }

  /** Expects `n` calls, or the count `open` if `n` is -1. */
  count(counter: Counter, n: number, open: Count): void {
    if (!Number.isInteger(n) || n < -1) {
      this.#misuse(`the number of ${counter} calls must be an integer from -1 up, not ${dump(n)}`);
    }
    const want = n === -1 ? open : n;
    const before = this.#counts.get(counter);
    // A repeat is harmless, unless it would silently replace what was said first.
    if (before !== undefined && (before !== want || counter === "helper")) {
      this.#misuse(`the number of ${counter} calls is already set`);
    }
    const counts = this.#counts.set(counter, want);
    if (counts.has("error or fatal") && (counts.has("error") || counts.has("fatal"))) {
      this.#misuse("expectFail cannot be combined with expectError or expectFatal");
    }
  }

  variable(key: string, value: unknown): void {
    this.#variables.push([key, value]);
  }

  log(strategy: LogStrategy, text: string, args: unknown[]): void {
    const condition = conditionOf(text);
    if (condition && strategy === "equal" && args.length === 0) {
      this.#logs.push(({ log }) => asResult(condition(log, { trail: "log" })));
      return this.#refuseMixedLogs();
    }
    if (typeof text !== "string") {
      this.#misuse(`the expected log must be a string, not ${dump(text)}`);
    }
    const want = formatted(text, args);
    if (!["equal", "contains", "not-contains", "regexp"].includes(strategy)) {
      this.#misuse(
        `the log strategy must be "equal", "contains", "not-contains" or "regexp", not ${
          dump(strategy)
        }`,
      );
    }
    if (want === "" && strategy !== "equal") {
      this.#misuse(`the log strategy "${strategy}" needs text that is not empty`);
    }
    try {
      this.#logs.push(logMatch(strategy, want));
    } catch {
      this.#misuse(`${dump(want)} is not a valid regular expression`);
    }
    this.#refuseMixedLogs();
  }

  ignoreLogs(): void {
    this.#logsIgnored = true;
    this.#refuseMixedLogs();
  }

  sequence(calls: readonly ExpectedCall[], exact: boolean): void {
    if (!Array.isArray(calls) || (calls.length === 0 && !exact)) {
      this.#misuse("expectCalls needs an array of calls, which only with exact may be empty");
    }
    for (const call of calls) {
      const known = METHODS.includes(call?.method) && call.method !== "failed";
      if (!known || !Array.isArray(call.args ?? [])) {
        this.#misuse(`a spy never records the call ${dump(call, { flat: true })}`);
      }
    }
    this.#sequences.push(callSequence([...calls], exact));
  }

  /** Judges a call as it is made. */
  observe(call: Call): void {
    for (const sequence of this.#sequences) sequence.observe(call);
  }

  /** Whether the helper is expected to fail. */
  expectsFailure(): boolean {
    const failures: Counter[] = ["error", "fatal", "error or fatal"];
    return failures.some((counter) => this.#counts.get(counter));
  }

  /** The expectations that were set, and the defaults for the rest. */
  expectations(): Expectation[] {
    const failures: Counter[] = this.#counts.has("error or fatal")
      ? ["error or fatal"]
      : ["error", "fatal"];
    const counters: Counter[] = [...failures, "skip", "helper", "cleanup", "name", "tempDir"];
    return [
      ...counters.map((counter) =>
        callCount(counter, this.#counts.get(counter) ?? (counter === "helper" ? "at least 1" : 0))
      ),
      ...this.#variables.map(([key, value]) => variableSet(key, value)),
      noOtherVariable(this.#variables),
      ...this.#logs.length > 0 || this.#logsIgnored ? this.#logs : [noLog],
      ...this.#sequences.map(({ expectation }) => expectation),
    ];
  }

  #refuseMixedLogs(): void {
    if (this.#logsIgnored && this.#logs.length > 0) {
      this.#misuse("ignoreLogs cannot be combined with an expectation on the log");
    }
  }
}
