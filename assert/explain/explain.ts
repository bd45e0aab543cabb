import { type Call, findCondition } from "./call.ts";
import { phrase } from "./phrase.ts";

/**
 * Says why the condition of the call at a position in `source` was false or falsy, or returns
 * `undefined` when it cannot be sure.
 */
export function explain(
  source: string,
  call: Call,
  known: "false" | "falsy" = "false",
): string | undefined {
  try {
    const condition = findCondition(source, call);
    return condition && phrase(condition, known);
  } catch {
    // The tokenizer was unsure, or the file has changed since it was loaded and is not valid code.
    return undefined;
  }
}
