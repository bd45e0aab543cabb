// The checks behind `assert(t, condition)` and `must(condition)`.

import { isPlaceholder } from "../check/compare/placeholder.ts";
import { ignoreRejection, isObject, refuse } from "../check/core/arguments.ts";
import { failure, misuse, show } from "../check/core/failure.ts";
import type { Result } from "../check/core/options.ts";
import { format } from "../dump/sprintf.ts";
import { escapeInvisible } from "../internal/escape.ts";
import { callerFrame, type Frame } from "../internal/host/stack/stack.ts";
import { isThenable } from "../internal/kind.ts";
import { isNotice } from "../notice/notice.ts";
import type { Callee } from "./explain/call.ts";
import { explain } from "./explain/explain.ts";
import { readSource } from "./explain/source.ts";

/** Checks the arguments that follow `t` in `assert(t, condition)`, which takes only a boolean. */
export function checkCondition(args: readonly unknown[]): Result {
  const [condition] = args;
  if (isNotice(condition)) {
    return misuse("the condition must be a boolean; assert(t).passes takes the result of a check");
  }
  if (typeof condition !== "boolean") {
    ignoreRejection(condition);
    return refuse("the condition must be a boolean", condition, undefined);
  }
  return judge("assert", args, args.length + 1);
}

/** Checks the arguments of `must(condition)`, which takes any value that is not truthy by mistake. */
export function checkTruthy(args: readonly unknown[]): Result {
  if (args.length === 0) return misuse("must needs a condition");
  const mistake = mistakeIn(args[0]);
  if (mistake === undefined) return judge("must", args, args.length);
  ignoreRejection(args[0]);
  return misuse(`the condition is ${mistake}`);
}

function mistakeIn(condition: unknown): string | undefined {
  if (!isObject(condition)) return;
  if (isNotice(condition)) return "the result of a check; must.passes takes that";
  if (isPlaceholder(condition)) return "a placeholder, which is always truthy; compare it";
  if (typeof condition === "function") return "a function, which is always truthy; call it";
  if (isThenable(condition)) return "a promise, which is always truthy; await it";
  // A logger has `fatal` too.
  if (["fatal", "failNow"].every((name) => name in condition)) {
    return "a T; write must(condition) or assert(t, condition)";
  }
}

/** The stack and the source are read only on failure. */
function judge(callee: Callee, args: readonly unknown[], argumentCount: number): Result {
  const [condition, text] = args;
  if (typeof text !== "string" && (text !== undefined || args.length > 2)) {
    return refuse(
      "only a format string and its arguments may follow the condition",
      text,
      undefined,
    );
  }
  if (condition) return;
  const comment = text === undefined ? undefined : format(text, args.slice(2));
  const known = condition === false ? "false" : "falsy";
  const { sentence, problem } = explainAt(callerFrame(), argumentCount, callee, known);
  const plain = `expected the condition to be ${callee === "must" ? "truthy" : "true"}`;
  const notice = failure(sentence === undefined ? plain : escapeInvisible(sentence), { comment });
  if (known === "falsy") notice.have(show(condition));
  return sentence === undefined ? notice.append("source", problem) : notice;
}

/** The sentence for the call at `frame`, or why there is none. */
export function explainAt(
  frame: Frame | undefined,
  argumentCount: number,
  callee?: Callee,
  known?: "false" | "falsy",
): { sentence?: string; problem?: string } {
  if (frame === undefined) return { problem: "the stack does not show the call" };
  const { text, problem } = frame.source === undefined
    ? readSource(frame.file)
    : { text: frame.source };
  if (text === undefined) return { problem };
  const sentence = explain(text, { ...frame, argumentCount, callee }, known);
  return sentence ? { sentence } : { problem: "the call could not be made out for certain" };
}
