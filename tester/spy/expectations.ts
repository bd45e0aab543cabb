// A spy's expectations. Each is a function of the calls that the spy saw.

import { readableDiff } from "../../dump/diff.ts";
import { dump } from "../../dump/mod.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { Notice } from "../../notice/mod.ts";
import { addReportRow } from "../../notice/report_detail.ts";
import { ANY, sameArgument } from "./argument_rule.ts";
import { failureLogHint, missingCallHint, type Situation, unexpectedCallHint } from "./hints.ts";
import type { Call, T } from "../t.ts";

/** What a spy saw. */
interface Seen extends Situation {
  readonly calls: readonly Call[];
  /** The text of every call that has one, joined by line breaks. */
  readonly log: string;
}

/** Returns a notice if it is not met. */
export type Expectation = (seen: Seen) => Notice | undefined;

/** A number of calls. */
export type Count = number | "at least 1" | "any";

/** How `Spy.expectLog` matches the log. */
export type LogStrategy = "equal" | "contains" | "not-contains" | "regexp";

/** A call that `Spy.expectCalls` looks for. */
export interface ExpectedCall {
  /** The method's name. */
  readonly method: keyof T;
  /**
   * Plain data is compared by content, errors by name and message, and functions and instances of
   * other classes by identity. `Spy.ANY` matches any one value. If left out, all arguments match.
   */
  readonly args?: readonly unknown[];
}

const ERRORS = ["error", "errorf"];
const FATALS = ["fatal", "fatalf", "failNow"];

/** The methods that each counter counts. */
export const COUNTED = {
  error: ERRORS,
  fatal: FATALS,
  "error or fatal": [...ERRORS, ...FATALS],
  skip: ["skip"],
  helper: ["helper"],
  cleanup: ["cleanup"],
  name: ["name"],
  tempDir: ["tempDir"],
};

export type Counter = keyof typeof COUNTED;

/** Expects `want` calls of the methods of `counter`. */
export function callCount(counter: Counter, want: Count): Expectation {
  return (seen) => {
    const have = countOf(counter, seen.calls);
    if (want === "any" || want === have || (want === "at least 1" && have > 0)) return;
    const header = want === 0 ? "expected no call of" : "expected calls of";
    const notice = new Notice(`${header} ${counter}`).want(String(want)).have(String(have));
    return addReportRow(notice, "hint", () => {
      if (want === 0) return unexpectedCallHint(counter, have, seen);
      if (want === "at least 1") return missingCallHint(counter, seen);
    });
  };
}

function countOf(counter: Counter, calls: readonly Call[]): number {
  return calls.filter(({ method }) => COUNTED[counter].includes(method)).length;
}

/** Expects the variable to have been set to the value. */
export function variableSet(key: string, value: unknown): Expectation {
  return ({ calls }) => {
    const same = calls.filter(({ method, args }) => method === "setenv" && args[0] === key);
    if (same.some(({ args }) => sameArgument(value, args[1]))) return;
    return new Notice("expected a call of setenv")
      .want(show({ method: "setenv", args: [key, value] }))
      .have(showAll(same));
  };
}

/** Expects no `setenv` but with the given pairs. */
export function noOtherVariable(pairs: readonly (readonly [string, unknown])[]): Expectation {
  return ({ calls }) => {
    const others = calls.filter(({ method, args }) =>
      method === "setenv" && !pairs.some((pair) => sameArgument(pair, args))
    );
    if (others.length === 0) return;
    return new Notice("expected no other call of setenv")
      .want(showAll(pairs.map((args) => ({ method: "setenv", args }))))
      .have(showAll(others));
  };
}

/** Expects an empty log. */
export function noLog({ log, calls, expectsFailure }: Seen): Notice | undefined {
  if (log === "") return;
  const notice = new Notice("expected no log").want('""').have(showText(log));
  const failedAsExpected = expectsFailure && countOf("error or fatal", calls) > 0;
  return failedAsExpected ? addReportRow(notice, "hint", () => failureLogHint(log)) : notice;
}

/** Expects the log to match. Throws a `SyntaxError` for a bad pattern. */
export function logMatch(strategy: LogStrategy, want: string): Expectation {
  const pattern = strategy === "regexp" ? new RegExp(want) : undefined;
  const [verb, matches] = ({
    "equal": ["to equal", (log) => log === want],
    "contains": ["to contain", (log) => log.includes(want)],
    "not-contains": ["not to contain", (log) => !log.includes(want)],
    "regexp": ["to match", (log) => pattern!.test(log)],
  } satisfies Record<LogStrategy, [string, (log: string) => boolean]>)[strategy];
  return ({ log }) => {
    if (matches(log)) return;
    const notice = new Notice(`expected the log ${verb}`)
      .want(pattern ? String(pattern) : showText(want))
      .have(showText(log));
    return strategy === "equal" ? notice.append("diff", readableDiff(want, log)) : notice;
  };
}

/** An expectation that judges each call as it is made, since its arguments may change afterwards. */
export interface Sequence {
  observe(call: Call): void;
  readonly expectation: Expectation;
}

/** Expects the calls in this order, and if `exact` no others. */
export function callSequence(wants: readonly ExpectedCall[], exact: boolean): Sequence {
  const seen: string[] = [];
  let found = 0;
  return {
    observe(call) {
      seen.push(show(call));
      if (found < wants.length && sameCall(wants[found]!, call)) found++;
    },
    expectation() {
      if (found === wants.length && (!exact || seen.length === found)) return;
      const notice = new Notice(`expected ${exact ? "exactly " : ""}these calls in order`)
        .want(showAll(wants))
        .have(seen.join("\n") || "none");
      return found < wants.length ? notice.append("missing", show(wants[found]!)) : notice;
    },
  };
}

function sameCall({ method, args }: ExpectedCall, have: Call): boolean {
  return method === have.method && (args === undefined || sameArgument(args, have.args));
}

function show({ method, args }: ExpectedCall): string {
  const shown = args?.map((arg) => arg === ANY ? "Spy.ANY" : dump(arg, { flat: true }));
  return `${method}(${shown?.join(", ") ?? "..."})`;
}

function showAll(calls: readonly ExpectedCall[]): string {
  return calls.map(show).join("\n") || "none";
}

function showText(text: string): string {
  return text.includes("\n") ? text.split("\n").map(escapeInvisible).join("\n") : dump(text);
}
