// The check behind `assert(t, condition)`.

import { ignoreRejection, refuse } from "../check/core/arguments.ts";
import { failure, misuse } from "../check/core/failure.ts";
import type { Result } from "../check/core/options.ts";
import { format } from "../dump/sprintf.ts";
import { decodeText } from "../internal/decode.ts";
import { escapeInvisible } from "../internal/escape.ts";
import { findBuiltin } from "../internal/host/runtime.ts";
import { entryAt, readBytes } from "../internal/host/files.ts";
import { callerFrame, type Frame } from "../internal/host/stack/stack.ts";
import { isNotice } from "../notice/notice.ts";
import { explain } from "./explain/explain.ts";

/** Checks the arguments that follow `t`. The stack and the source are read only on failure. */
export function checkCondition(args: readonly unknown[]): Result {
  const [condition, text] = args;
  if (isNotice(condition)) {
    return misuse("the condition must be a boolean; assert(t).passes takes the result of a check");
  }
  if (typeof condition !== "boolean") {
    ignoreRejection(condition);
    return refuse("the condition must be a boolean", condition, undefined);
  }
  if (typeof text !== "string" && (text !== undefined || args.length > 2)) {
    return refuse(
      "only a format string and its arguments may follow the condition",
      text,
      undefined,
    );
  }
  if (condition) return;
  const comment = text === undefined ? undefined : format(text, args.slice(2));
  const { sentence, problem } = explainAt(callerFrame(), args.length + 1);
  if (sentence !== undefined) return failure(escapeInvisible(sentence), { comment });
  return failure("expected the condition to be true", { comment }).append("source", problem);
}

/** The sentence for the call at `frame`, or why there is none. */
export function explainAt(
  frame: Frame | undefined,
  argumentCount: number,
): { sentence?: string; problem?: string } {
  if (frame === undefined) return { problem: "the stack does not show the call" };
  const { text, problem } = frame.source === undefined
    ? readSource(frame.file)
    : { text: frame.source };
  if (text === undefined) return { problem };
  const sentence = explain(text, { ...frame, argumentCount });
  return sentence ? { sentence } : { problem: "the call could not be made out for certain" };
}

function readSource(file: string): { text?: string; problem?: string } {
  if (/^\w+:\/\//.test(file) || !findBuiltin("node:fs")) {
    return { problem: "it is not a local file" };
  }
  const entry = entryAt(file);
  if (typeof entry !== "string") return entry;
  if (entry !== "a file") return { problem: "its file was not found" };
  const bytes = readBytes(file);
  return "problem" in bytes ? bytes : decodeText(bytes);
}
